package dpss.ground.cli;

import dpss.ground.benchmark.Benchmark;
import dpss.onboard.cli.Console;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dpss benchmark}. */
@Command(
    name = "benchmark",
    description = "Measures speed and memory against baselines. All of it takes about 20 minutes.")
final class BenchmarkCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "WHICH",
      description = "Any of ${COMPLETION-CANDIDATES}, in upper or lower case. Default: all.")
  private List<Benchmark> chosen = List.of(Benchmark.values());

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    out.println(
        Text.format(
            "%d cores, %s, Java %s%n",
            Runtime.getRuntime().availableProcessors(),
            System.getProperty("os.arch"),
            Runtime.version()));
    out.println(
        "| what | measured | baseline | ratio | target | result |\n| --- | --- | --- | --- | --- | --- |");
    double leftS = chosen.stream().mapToDouble(Benchmark::usualS).sum();
    for (Benchmark benchmark : chosen) {
      String doing = "Measuring " + Text.keyword(benchmark);
      spec.commandLine().getErr().println(Progress.line(doing, leftS));
      leftS -= benchmark.usualS();
      Path scratch = Files.createTempDirectory("dpss-benchmark");
      try {
        benchmark.run(scratch).forEach(row -> out.println(row.describe()));
      } finally {
        delete(scratch);
      }
    }
    return Console.DONE;
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}

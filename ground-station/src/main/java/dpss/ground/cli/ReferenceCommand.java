package dpss.ground.cli;

import dpss.ground.reference.cases.CaseFile;
import dpss.ground.reference.cases.EngineChoice;
import dpss.onboard.cli.Console;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dpss reference}. */
@Command(
    name = "reference",
    description =
        "Computes the exact motion of ideal UAVs from given starts, and prints a JSON line for each.",
    footer = {
      "%nA case, with positions and times in segments (see docs/engine.md):",
      "  {\"name\": \"pair\", \"positions\": [\"1/10\", 0.2], \"directions\": [1, 1]}"
    })
final class ReferenceCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "CASES.jsonl", description = "One case a line.")
  private Path cases;

  @Option(
      names = "--engine",
      paramLabel = "paper|fast",
      description =
          "For Algorithm A: the paper's event simulator (the default), or the closed form, which"
              + " gives the same results for large fleets and far times.")
  private EngineChoice engine = EngineChoice.PAPER;

  @Override
  public Integer call() throws IOException {
    CaseFile.read(cases).answer(engine, spec.commandLine().getOut());
    return Console.DONE;
  }
}

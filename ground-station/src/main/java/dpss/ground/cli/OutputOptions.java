package dpss.ground.cli;

import dpss.onboard.support.json.Json;
import java.io.PrintWriter;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command prints. With {@code --json}, standard output is one JSON object and no more. */
final class OutputOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(names = "--json", description = "Prints the result as one JSON object.")
  private boolean json;

  /** Prints the command's result: as JSON if that was asked for, and otherwise in words. */
  void result(Object value, Consumer<PrintWriter> inWords) {
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(Json.writePretty(value));
    } else {
      inWords.accept(out);
    }
  }

  /** Prints a line that goes with the result. It moves to standard error to make way for JSON. */
  void say(String line) {
    (json ? err() : spec.commandLine().getOut()).println(line);
  }

  void warn(String warning) {
    err().println("warning: " + warning);
  }

  /** Standard error, for progress. */
  PrintWriter err() {
    return spec.commandLine().getErr();
  }
}

package dpss.ground.cli;

import dpss.onboard.cli.Console;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The {@code dpss} program. */
@Command(
    name = "dpss",
    description = "Plans, tests, follows and judges a patrol of a perimeter by a fleet of UAVs.",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    scope = ScopeType.INHERIT,
    versionProvider = Console.Version.class,
    commandListHeading = "%nCommands:%n",
    subcommands = {
      DemoCommand.class,
      InitCommand.class,
      CheckCommand.class,
      SimCommand.class,
      HilCommand.class,
      OnboardCommand.class,
      MonitorCommand.class,
      CommandCommand.class,
      FetchCommand.class,
      ReplayCommand.class,
      ExportCommand.class,
      RepairCommand.class,
      ReferenceCommand.class,
      SweepCommand.class,
      BenchmarkCommand.class
    })
public final class Main implements Callable<Integer> {
  @Spec private CommandSpec spec;

  public static void main(String[] args) {
    System.exit(Console.run(new Main(), args));
  }

  /** Without a command, it shows which there are. */
  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    spec.commandLine().usage(err);
    err.println();
    err.println("'dpss COMMAND --help' says more. If you are new, follow docs/walk-through.md.");
    return spec.exitCodeOnInvalidInput();
  }
}

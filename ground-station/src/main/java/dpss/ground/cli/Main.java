package dpss.ground.cli;

import dpss.onboard.cli.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code dpss} program. */
@Command(
    name = "dpss",
    description = "Shares the patrol of a perimeter among UAVs, tests it and judges it.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Console.Version.class,
    subcommands = {
      DemoCommand.class,
      InitCommand.class,
      PlanCommand.class,
      HilCommand.class,
      SimCommand.class,
      MonitorCommand.class,
      CommandCommand.class,
      OnboardCommand.class,
      FetchCommand.class,
      ReplayCommand.class,
      ExportCommand.class,
      RepairCommand.class,
      ReferenceCommand.class,
      SweepCommand.class,
      BenchmarkCommand.class
    })
public final class Main {
  public static void main(String[] args) {
    System.exit(Console.run(new Main(), args));
  }
}

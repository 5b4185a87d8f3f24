package dpss.onboard.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code dpss-onboard} program. */
@Command(
    name = "dpss-onboard",
    description = "The program that runs on each UAV.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Console.Version.class,
    subcommands = {RunCommand.class, CheckCommand.class})
public final class OnboardMain {
  public static void main(String[] args) {
    System.exit(Console.run(new OnboardMain(), args));
  }
}

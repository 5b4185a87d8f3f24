package dpss.ground.cli;

import dpss.onboard.cli.RunCommand;
import picocli.CommandLine.Command;

/** {@code dpss onboard}: the program that also ships alone as {@code dpss-onboard}. */
@Command(
    name = "onboard",
    description = "Runs or checks the program that each aircraft carries.",
    subcommands = {RunCommand.class, dpss.onboard.cli.CheckCommand.class})
final class OnboardCommand {}

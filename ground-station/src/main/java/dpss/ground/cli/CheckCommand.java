package dpss.ground.cli;

import dpss.ground.plan.OriginalLine;
import dpss.ground.plan.Outlook;
import dpss.ground.plan.Vetted;
import dpss.ground.report.page.PlanPage;
import dpss.onboard.cli.Console;
import dpss.onboard.error.BadInputException;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.MissionFile;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dpss check}. */
@Command(
    name = "check",
    description =
        "Checks a mission, says what to expect of it, and writes the files for the autopilots.",
    footer = {
      "%nExample:",
      "  dpss check ridge.toml --page plan.html --fence fence.plan --parameters params"
    })
final class CheckCommand implements Callable<Integer> {

  @Parameters(paramLabel = "MISSION", description = "The mission file.")
  private Path file;

  @Option(
      names = "--revisit",
      paramLabel = "SECONDS",
      description =
          "Says how many UAVs it takes to visit every point this often. Default: the mission's limits.revisit_s.")
  private @Nullable Double revisitS;

  @Option(
      names = "--page",
      paramLabel = "FILE.html",
      description = "Writes a page with a map of the plan and a profile of the heights.")
  private @Nullable Path page;

  @Mixin private AutopilotOptions autopilotOptions;

  @Mixin private OutputOptions output;

  @Override
  public Integer call() throws IOException {
    if (revisitS != null && !(revisitS > 0)) {
      throw new BadInputException("--revisit takes seconds, more than 0.");
    }
    autopilotOptions.requireSense();
    Vetted vetted =
        Vetted.of(TextFiles.read(file, MissionFile.MAX_MEGABYTES), file.toString(), revisitS);
    if (!vetted.refusals().isEmpty()) {
      throw new BadInputException(String.join("\n", vetted.refusals()));
    }
    Mission mission = vetted.mission();
    Outlook outlook = vetted.outlook();
    Double wantedS = revisitS != null ? revisitS : mission.limits().revisitS();
    OutlookText.print(mission, outlook, output);
    if (wantedS != null) {
      Integer needed = outlook.uavsForRevisit();
      String answer =
          needed == null ? "is out of reach at this speed" : "takes " + Text.count(needed, "UAV");
      output.say("A revisit time of " + Text.plain(wantedS) + " s " + answer + ".");
    }
    if (page != null) {
      write(page, PlanPage.render(mission, outlook, OriginalLine.of(file, mission.perimeter())));
      output.say("Plan: " + page);
    }
    autopilotOptions.write(mission, this::write, output);
    return Console.DONE;
  }

  private void write(Path target, String text) throws IOException {
    if (Files.exists(target) && Files.isSameFile(target, file)) {
      throw new BadInputException(target + " is the mission itself. Give another name.");
    }
    Files.writeString(target, text);
  }
}

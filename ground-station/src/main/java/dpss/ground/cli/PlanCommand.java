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
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dpss check}. */
@Command(name = "check", description = "Validates a mission, and says what to expect of it.")
final class PlanCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "MISSION", description = "The mission file.")
  private Path file;

  @Option(
      names = "--revisit",
      paramLabel = "SECONDS",
      description = "Says how many UAVs this revisit time takes. Default: the mission's limit.")
  private @Nullable Double revisitS;

  @Option(
      names = "--page",
      paramLabel = "FILE.html",
      description = "Draws the perimeter, the segments and the layers.")
  private @Nullable Path page;

  @Mixin private AutopilotFiles autopilotFiles;

  @Option(names = "--json", description = "Prints the result as one JSON object.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    if (revisitS != null && !(revisitS > 0)) {
      throw new BadInputException("--revisit takes seconds, more than 0.");
    }
    autopilotFiles.requireSense();
    Vetted vetted =
        Vetted.of(TextFiles.read(file, MissionFile.MAX_MEGABYTES), file.toString(), revisitS);
    if (!vetted.refusals().isEmpty()) {
      throw new BadInputException(String.join("\n", vetted.refusals()));
    }
    Mission mission = vetted.mission();
    Outlook outlook = vetted.outlook();
    Double wantedS = revisitS != null ? revisitS : mission.limits().revisitS();
    OutlookText.print(mission, outlook, json, spec.commandLine());
    PrintWriter say = json ? spec.commandLine().getErr() : spec.commandLine().getOut();
    if (wantedS != null) {
      Integer needed = outlook.uavsForRevisit();
      String answer =
          needed == null ? "is out of reach at this speed" : "takes " + Text.count(needed, "UAV");
      say.println("A revisit time of " + Text.plain(wantedS) + " s " + answer + ".");
    }
    if (page != null) {
      write(page, PlanPage.render(mission, outlook, OriginalLine.of(file, mission.perimeter())));
      say.println("Plan: " + page);
    }
    autopilotFiles.write(mission, this::write, say);
    return Console.DONE;
  }

  private void write(Path target, String text) throws IOException {
    if (Files.exists(target) && Files.isSameFile(target, file)) {
      throw new BadInputException(target + " is the mission itself. Give another name.");
    }
    Files.writeString(target, text);
  }
}

package dpss.ground.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dpss.ground.plan.Gazetteer;
import dpss.ground.plan.OriginalLine;
import dpss.ground.plan.Planner;
import dpss.ground.plan.Vetted;
import dpss.ground.plan.perimeter.Candidate;
import dpss.ground.plan.perimeter.PerimeterFile;
import dpss.onboard.cli.Console;
import dpss.onboard.error.BadInputException;
import dpss.onboard.error.IoErrors;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.MissionFile;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dpss init}. */
@Command(
    name = "init",
    description = "Writes a mission for the perimeter in a file.",
    footer = {
      "%nExample:",
      "  dpss init fires.geojson --select largest --smooth 30 --uavs 3 \\",
      "      --launch 39.247,-120.749 --spares auto --out ridge.toml"
    })
final class InitCommand implements Callable<Integer> {

  @Option(
      names = "--uavs",
      required = true,
      paramLabel = "N",
      description = "How many UAVs patrol it at one time. Required.")
  private int uavs;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The mission file to write. Required.")
  private Path out;

  @Option(names = "--force", description = "Replaces that file if it exists.")
  private boolean force;

  @Mixin private PerimeterOptions perimeterOptions;
  @Mixin private LaunchOptions launchOptions;
  @Mixin private OutputOptions output;

  @Override
  public Integer call() throws IOException {
    if (uavs < 1 || uavs > Fleet.MAX_UAVS) {
      throw new BadInputException("--uavs must be from 1 to " + Fleet.MAX_UAVS + ".");
    }
    PerimeterOptions.Taken perimeter = perimeterOptions.read();
    Candidate shaped = perimeter.shaped();
    Planner.Written written = launchOptions.plan(missionName(), shaped, uavs);
    Vetted vetted = Vetted.of(written.text(), out.toString(), null);
    write(written.text());
    perimeter.lines().forEach(output::say);
    if (perimeter.redrawn()) {
      OriginalLine.keep(out, perimeter.drawn(), vetted.mission().perimeter())
          .map(file -> "Reshaped it, and kept the original in " + file + " for check --page.")
          .ifPresent(output::say);
    }
    perimeter.warnings().forEach(output::warn);
    written.warnings().forEach(output::warn);
    output.say("It starts at " + Gazetteer.describe(shaped.points().get(0)) + ".");
    OutlookText.print(vetted.mission(), vetted.outlook(), output);
    if (vetted.refusals().isEmpty()) {
      // A whole flight lasts a battery, which is long to wait for over a broker.
      String trial = vetted.mission().wholeFlight() ? "dpss sim " : "dpss hil ";
      output.say("Wrote " + out + ". Try it with: " + trial + Text.shellWord(out.toString()));
    } else {
      output.warn(
          "it is written, but cannot be flown as it is.\n" + String.join("\n", vetted.refusals()));
    }
    return Console.DONE;
  }

  private String missionName() {
    String stem =
        String.valueOf(out.getFileName())
            .replaceFirst("(?i)\\.toml$", "")
            .replaceAll("\\p{Cc}", " ")
            .strip();
    return stem.isEmpty() || stem.length() > MissionFile.MAX_NAME_LENGTH ? "mission" : stem;
  }

  /** Running the same command again is harmless; a mission that differs may have been edited. */
  private void write(String text) {
    try {
      if (!force
          && Files.exists(out)
          && Files.size(out) > 0
          && !Arrays.equals(
              TextFiles.readBytes(out, PerimeterFile.MAX_MEGABYTES), text.getBytes(UTF_8))) {
        throw new BadInputException(
            out + " already exists. Give --out another name, or add --force to replace it.");
      }
      Files.createDirectories(requireNonNull(out.toAbsolutePath().getParent()));
      Files.writeString(out, text);
    } catch (IOException e) {
      throw new BadInputException(
          "cannot write " + out + ": " + IoErrors.reason(e) + ". Give --out another file.", e);
    }
  }
}

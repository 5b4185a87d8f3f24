package dpss.ground.cli;

import dpss.ground.plan.Geofence;
import dpss.ground.plan.ParameterFiles;
import dpss.onboard.error.BadInputException;
import dpss.onboard.mission.Mission;
import dpss.onboard.parameters.AutopilotSettings;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code dpss check} that write what a crew loads into the autopilots. */
final class AutopilotOptions {
  private static final double MAX_BATTERY_MAH = 1_000_000;

  @Option(
      names = "--fence",
      paramLabel = "FILE",
      description =
          "Writes the geofence: .plan for QGroundControl, any other name for Mission Planner.")
  private @Nullable Path fence;

  @Option(
      names = "--parameters",
      paramLabel = "DIR",
      description =
          "Writes each aircraft's autopilot parameters, for Mission Planner and QGroundControl.")
  private @Nullable Path parameters;

  @Option(
      names = "--battery-mah",
      paramLabel = "MAH",
      description = "With --parameters: a battery's capacity, for ArduCopter's battery failsafe.")
  private @Nullable Integer batteryMah;

  /** Writes a file, unless it is the mission itself. */
  @FunctionalInterface
  interface Writer {
    void write(Path target, String text) throws IOException;
  }

  void requireSense() {
    if (batteryMah != null && parameters == null) {
      throw new BadInputException(
          "--battery-mah is for the parameter files. Add --parameters DIR.");
    }
    if (batteryMah != null && (batteryMah < 100 || batteryMah > MAX_BATTERY_MAH)) {
      throw new BadInputException("--battery-mah takes a capacity in mAh, such as 5200.");
    }
    if (parameters != null && Files.exists(parameters) && !Files.isDirectory(parameters)) {
      throw new BadInputException(parameters + " is a file. Give --parameters a folder.");
    }
  }

  void write(Mission mission, Writer writer, OutputOptions output) throws IOException {
    if (fence != null) {
      writeFence(mission, fence, writer, output);
    }
    if (parameters != null) {
      writeParameters(mission, parameters, writer, output);
    }
  }

  private static void writeFence(Mission mission, Path file, Writer writer, OutputOptions output)
      throws IOException {
    Geofence fence = Geofence.of(mission);
    boolean plan = file.toString().toLowerCase(Locale.ROOT).endsWith(".plan");
    writer.write(file, plan ? fence.asPlan() : fence.asWaypoints());
    output.say(
        Text.format(
            "Fence: %s, %d points, %.0f to %.0f m outside %s",
            file,
            fence.keepIn().size(),
            fence.widthM(),
            fence.widthM() + fence.slackM(),
            mission.wholeFlight()
                ? "the perimeter, the pads and every straight way home."
                : "the perimeter. The pads and the ways to them must be inside it."));
  }

  private void writeParameters(Mission mission, Path folder, Writer writer, OutputOptions output)
      throws IOException {
    Files.createDirectories(folder);
    Double capacityMah = batteryMah == null ? null : Double.valueOf(batteryMah);
    for (Map.Entry<String, String> file : ParameterFiles.of(mission, capacityMah).entrySet()) {
      writer.write(folder.resolve(file.getKey()), file.getValue());
    }
    output.say(
        "Parameters: " + folder + ", .param for Mission Planner and .params for QGroundControl.");
    if (batteryMah == null) {
      output.say(
          Text.format(
              "The ArduCopter files do not set BATT_LOW_MAH. Add --battery-mah, or set it to %.0f%% of a battery yourself.",
              AutopilotSettings.failsafePercent(mission)));
    }
  }
}

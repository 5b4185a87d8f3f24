package dpss.onboard.cli;

import static java.util.Objects.requireNonNullElse;

import dpss.onboard.Build;
import dpss.onboard.error.BadInputException;
import dpss.onboard.flight.Aircraft;
import dpss.onboard.io.mavlink.wire.Endpoint;
import dpss.onboard.io.mqtt.Broker;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.MissionFile;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.port.log.Identity;
import dpss.onboard.support.text.Text;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code run} and {@code check} are both told. An option overrides the settings file. */
final class AircraftOptions {
  @Parameters(paramLabel = "MISSION", description = "The mission file.")
  private Path missionFile;

  @Option(names = "--id", paramLabel = "I", description = "This UAV's number, from 0.")
  private @Nullable Integer id;

  @Option(
      names = "--settings",
      paramLabel = "FILE",
      description = "This aircraft's own settings; see docs/aircraft.md.")
  private @Nullable Path settingsFile;

  @Option(
      names = "--autopilot",
      paramLabel = "LINK",
      description =
          "serial:DEVICE:BAUD, udp:HOST:PORT to listen, udpout:HOST:PORT or tcp:HOST:PORT.")
  private @Nullable String autopilot;

  @Option(
      names = "--pad-height",
      paramLabel = "METRES",
      description = "The pad's height above the site.")
  private @Nullable Double padHeightM;

  @Option(names = "--log-dir", paramLabel = "DIR", description = "Where logs go. Default: logs.")
  private @Nullable Path logFolder;

  @Mixin private BrokerOptions brokerOptions;

  /** All of it, read and checked. */
  record Resolved(
      Aircraft aircraft, Settings settings, Endpoint autopilot, Broker broker, Path logFolder) {
    Mission mission() {
      return aircraft.mission();
    }
  }

  Resolved resolve(Setting setting, @Nullable String runId) {
    // The Debian package's launcher names its own file.
    String installed = System.getProperty("dpss.settings");
    Settings settings =
        Settings.read(
            settingsFile != null || installed == null
                ? settingsFile
                : Path.of(installed).normalize());
    Mission mission = MissionFile.read(missionFile);
    Integer uav = id != null ? id : settings.id();
    if (uav == null || uav < 0 || uav >= mission.numbers()) {
      throw new BadInputException(
          Text.format(
              "%s. Give --id, or id in the settings file, from 0 to %d.",
              uav == null ? "this UAV has no number" : "the mission has no UAV " + uav,
              mission.numbers() - 1));
    }
    if (padHeightM != null && !(Math.abs(padHeightM) <= 1_000)) {
      throw new BadInputException(
          "--pad-height is the height above the site, from -1000 to 1000 metres.");
    }
    Identity identity = new Identity(uav, Build.describe(), Identity.newId(), runId);
    return new Resolved(
        new Aircraft(
            PatrolPlan.of(mission, setting),
            identity,
            padHeightM != null ? padHeightM : settings.padHeightM()),
        settings,
        Endpoint.parse(requireNonNullElse(autopilot, settings.autopilotLink())),
        brokerOptions.over(settings.broker()),
        requireNonNullElse(logFolder, settings.logFolder()));
  }
}

package dpss.onboard.cli;

import static java.util.Objects.requireNonNullElse;

import dpss.onboard.error.NotReadyException;
import dpss.onboard.io.beacon.BeaconSeal;
import dpss.onboard.io.beacon.UdpRadio;
import dpss.onboard.io.gpio.Wiring;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.radio.Radio;
import dpss.onboard.support.text.Addresses;
import dpss.onboard.support.text.TextFiles;
import dpss.onboard.support.toml.Section;
import dpss.onboard.support.toml.TomlFile;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An aircraft's own settings: what differs between UAVs, and so is no part of the mission.
 *
 * @param systemId the autopilot's; null to take the first that is heard
 */
record Settings(
    @Nullable Integer id,
    @Nullable Double padHeightM,
    Path logFolder,
    Wiring wiring,
    String autopilotLink,
    @Nullable Integer systemId,
    BrokerSettings broker,
    Beacons beacons) {
  private static final int BEACON_PORT = 14_600;

  /** The aircraft's {@code [beacon]}. */
  record Beacons(String listen, List<String> sendTo, @Nullable Path keyFile) {
    Radio open(Mission mission) {
      String key = Secrets.read(keyFile, BeaconSeal.KEY_VARIABLE);
      if (key == null || sendTo.isEmpty()) {
        throw new NotReadyException(
            "this mission uses beacons. Under [beacon] in the aircraft's settings give send_to, the network's broadcast"
                + " address, and key_file (or set "
                + BeaconSeal.KEY_VARIABLE
                + ").");
      }
      return new UdpRadio(
          Addresses.parse(listen, BEACON_PORT),
          sendTo.stream().map(target -> Addresses.parse(target, BEACON_PORT)).toList(),
          new BeaconSeal(key, mission.fingerprint()));
    }
  }

  /** Without a file, every setting has its default. Paths in a file count from its folder. */
  static Settings read(@Nullable Path file) {
    TomlFile toml =
        TomlFile.parse(file == null ? "" : TextFiles.read(file, 1), String.valueOf(file));
    Section root = toml.root();
    Section autopilot = root.section("autopilot");
    Section broker = root.section("broker");
    Section beacon = root.section("beacon");
    String sendTo = beacon.text("send_to", "");
    Settings settings =
        new Settings(
            root.optionalInteger("id", 0, 2 * Fleet.MAX_UAVS),
            root.optionalNumber("pad_height_m", -1_000, 1_000),
            requireNonNullElse(path(root, "log_dir", file), Path.of("logs")),
            Wiring.read(root.section("gpio")),
            autopilot.text("link", "serial:/dev/serial0:921600"),
            autopilot.optionalInteger("system_id", 1, 255),
            new BrokerSettings(
                broker.text("url", BrokerOptions.USUAL_URL),
                broker.optionalText("user"),
                path(broker, "password_file", file),
                path(broker, "ca_file", file)),
            new Beacons(
                beacon.text("listen", "0.0.0.0"),
                Stream.of(sendTo.split("[,\\s]+")).filter(target -> !target.isEmpty()).toList(),
                path(beacon, "key_file", file)));
    toml.finish();
    return settings;
  }

  private static @Nullable Path path(Section section, String key, @Nullable Path file) {
    String text = section.optionalText(key);
    try {
      return text == null || file == null ? null : file.resolveSibling(text).normalize();
    } catch (InvalidPathException e) {
      section.reject(key, "is not a path on this system. Correct it.");
      return null;
    }
  }
}

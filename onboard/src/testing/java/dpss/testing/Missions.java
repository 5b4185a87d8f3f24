package dpss.testing;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.MissionFile;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.support.json.Json;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds missions for tests. The usual one has 200 m segments, 5 m/s and a range of 15 m. */
public final class Missions {
  public static final GeoPoint ORIGIN = new GeoPoint(47, 8);

  private final Map<String, List<String>> sections = new LinkedHashMap<>();
  private final List<String> faults = new ArrayList<>();
  private String name = "test";

  private Missions() {}

  /** A straight line with a segment of 200 m for each UAV. */
  public static Missions line(int uavs) {
    return path(uavs, false, 0, 0, 0, 200.0 * uavs);
  }

  /** A closed square with a segment of 200 m for each UAV. */
  public static Missions square(int uavs) {
    double sideM = 50.0 * uavs;
    return path(uavs, true, 0, 0, 0, sideM, sideM, sideM, sideM, 0);
  }

  /** Through points that are given as metres east and north, in turn. */
  public static Missions path(int uavs, boolean closed, double... eastNorthM) {
    return new Missions()
        .set("perimeter", "points", points(eastNorthM))
        .set("perimeter", "closed", closed)
        .set("fleet", "uavs", uavs)
        .set("fleet", "speed_mps", 5.0)
        .set("proximity", "range_m", 15.0);
  }

  private static List<String> points(double... eastNorthM) {
    List<String> points = new ArrayList<>();
    for (int i = 0; i < eastNorthM.length; i += 2) {
      GeoPoint point = ORIGIN.plus(new Offset(eastNorthM[i], eastNorthM[i + 1]));
      points.add(Text.format("[%.9f, %.9f]", point.latitude(), point.longitude()));
    }
    return points;
  }

  /** A value is written as it prints, so a string needs its quotes. */
  public Missions set(String section, String key, Object value) {
    List<String> lines = sections.computeIfAbsent(section, unused -> new ArrayList<>());
    lines.removeIf(line -> line.startsWith(key + " = "));
    lines.add(key + " = " + value);
    return this;
  }

  public Missions simulate(String key, Object value) {
    return set("simulation", key, value);
  }

  public Missions named(String otherName) {
    name = otherName;
    return this;
  }

  /** Vehicles that brake, err and differ. */
  public Missions real() {
    return simulate("acceleration_mps2", 2.5)
        .simulate("position_error_m", 1.0)
        .simulate("speed_spread", 0.05);
  }

  /**
   * Makes it a whole flight, with a pad at each of these places: metres east and north, in turn.
   */
  public Missions launchFrom(double... eastNorthM) {
    return set("launch", "pads", points(eastNorthM));
  }

  public Missions underB() {
    return set("fleet", "algorithm", "\"B\"");
  }

  public Missions withBeacons() {
    return set("proximity", "source", "\"beacon\"");
  }

  /** {@code keys} are further lines, such as "uav = 2". */
  public Missions fault(double atS, String kind, String... keys) {
    faults.add(
        "[[simulation.faults]]\nat_s = "
            + atS
            + "\nkind = \""
            + kind
            + "\"\n"
            + String.join("\n", keys)
            + "\n");
    return this;
  }

  public String text() {
    StringBuilder text = new StringBuilder("format = 1\nname = " + Json.write(name) + "\n");
    sections.forEach(
        (section, lines) -> text.append("[" + section + "]\n" + String.join("\n", lines) + "\n"));
    return text + String.join("", faults);
  }

  public Mission mission() {
    return MissionFile.parse(text(), "test.toml");
  }

  public PatrolPlan plan() {
    return PatrolPlan.of(mission(), Setting.SIMULATION);
  }

  public Path writeTo(Path folder) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "mission", ".toml"), text());
  }
}

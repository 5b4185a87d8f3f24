package dpss.ground.sweep;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Writes one mission at random. Most of its keys get a value that a crew might use; now and then
 * one is drawn from the whole range that a mission file allows.
 */
final class MissionDraw {
  /** The chance for each key. A mission has about twenty, so half of them have a wild one. */
  private static final double WILD = 0.035;

  private static final List<String> FAULTS =
      List.of(
          "uav-lost",
          "low-battery",
          "sensor-dead",
          "sensor-stuck",
          "position-lost",
          "link-down",
          "process-killed");

  private final SplittableRandom random;
  private final StringBuilder text = new StringBuilder();
  private final int uavs;
  private final boolean learns;
  private final double speedMps;
  private final double segmentM;

  private MissionDraw(SplittableRandom random) {
    this.random = random;
    uavs = (int) value(1, 9, 1, 251);
    learns = chance(0.2);
    speedMps = value(3, 12, 0.1, 100);
    segmentM = value(120, 700, 10, 20_000);
  }

  /** The file may be one that is refused. */
  static String draw(String name, SplittableRandom random) {
    MissionDraw draw = new MissionDraw(random);
    draw.key("format", 1);
    draw.word("name", name);
    draw.perimeter();
    draw.fleet();
    draw.limits();
    draw.simulation();
    if (draw.chance(0.45)) {
      draw.faults();
    }
    return draw.text.toString();
  }

  private void perimeter() {
    boolean closed = chance(0.35);
    List<Offset> corners = closed ? ring() : line();
    double drawnM = closed ? corners.get(0).minus(corners.get(corners.size() - 1)).lengthM() : 0;
    for (int i = 1; i < corners.size(); i++) {
      drawnM += corners.get(i).minus(corners.get(i - 1)).lengthM();
    }
    GeoPoint origin = new GeoPoint(random.nextDouble(-70, 70), random.nextDouble(-180, 180));
    List<String> points = new ArrayList<>();
    for (Offset corner : corners) {
      GeoPoint point = origin.plus(corner.times(uavs * segmentM / drawnM));
      points.add(Text.format("[%.7f, %.7f]", point.latitude(), point.longitude()));
    }
    table("perimeter");
    key("points", points);
    key("closed", closed);
  }

  /** Straight, winding, or folding back on itself. */
  private List<Offset> line() {
    double bendRad = chance(0.1) ? 3 : random.nextDouble(1.2);
    double headingRad = random.nextDouble(2 * Math.PI);
    List<Offset> corners = new ArrayList<>(List.of(new Offset(0, 0)));
    for (int edges = random.nextInt(1, 3 * uavs + 1); edges > 0; edges--) {
      corners.add(corners.get(corners.size() - 1).plus(ray(headingRad, random.nextDouble(1, 3))));
      headingRad += random.nextDouble(-1, 1) * bendRad;
    }
    return corners;
  }

  private List<Offset> ring() {
    int count = random.nextInt(3, 4 * uavs + 4);
    double roughness = random.nextDouble(2.0 / count);
    List<Offset> corners = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      corners.add(ray(2 * Math.PI * i / count, 1 + roughness * random.nextDouble(-1, 1)));
    }
    return corners;
  }

  private static Offset ray(double headingRad, double lengthM) {
    return new Offset(StrictMath.sin(headingRad), StrictMath.cos(headingRad)).times(lengthM);
  }

  private void fleet() {
    table("fleet");
    key("uavs", uavs);
    number("speed_mps", speedMps);
    word("algorithm", learns ? "B" : "A");
    key("tick_hz", (int) value(3, 11, 1, 101));
    number("footprint_m", value(4, 15, 1, 10_000));
    if (chance(WILD)) {
      number("endurance_s", between(1, 10_000_000));
    }
    table("proximity");
    number("range_m", value(8, 30, 0.1, 10_000));
    if (learns || chance(0.4)) {
      word("source", chance(0.5) ? "beacon" : "both");
    }
    table("altitude");
    number("lowest_m", value(10, 40, 1, 10_000));
    number("spacing_m", value(3, 8, 0.1, 1_000));
    key("ceiling_m", 10_000);
  }

  private void limits() {
    double roundS = 2 * segmentM / speedMps;
    table("limits");
    number("separation_m", value(1, 2, 0.1, 1_000));
    if (chance(0.15)) {
      number("revisit_s", roundS * value(0.9, 4, 0.01, 1_000));
    }
    if (chance(0.08)) {
      number("converged_s", uavs * roundS * value(0.5, 8, 0.01, 20));
    }
  }

  private void simulation() {
    table("simulation");
    key("seed", random.nextInt(1_000_000));
    if (chance(0.05)) {
      number("duration_s", 2 * uavs * segmentM / speedMps * between(0.1, 20));
    }
    starts();
    if (learns) {
      word("first_estimates", List.of("none", "right", "wrong").get(random.nextInt(3)));
    }
    if (chance(0.85)) {
      sometimes(0.8, "acceleration_mps2", value(1.5, 5, 0.1, 100));
      sometimes(0.7, "position_error_m", value(0.1, 2, 0.01, 100));
      sometimes(0.3, "altitude_error_m", value(0.02, 0.16, 0.01, 100));
      sometimes(0.7, "speed_spread", value(0.005, 0.08, 0.001, 0.4));
      sometimes(0.3, "wind_mps", speedMps * value(0.01, 0.2, 0.01, 0.5));
      sometimes(0.1, "wind_from_deg", random.nextDouble(360));
      sometimes(0.4, "sensor_delay_s", value(0.05, 0.5, 0.01, 5));
      sometimes(0.4, "command_delay_s", value(0.05, 0.5, 0.01, 5));
      sometimes(0.2, "missed_detections", value(0.01, 0.3, 0.01, 1));
      sometimes(0.2, "message_loss", value(0.01, 0.3, 0.01, 1));
      sometimes(0.02, "missed_meetings", between(0.001, 1));
      sometimes(0.02, "false_detections_per_h", between(0.1, 36_000));
    }
  }

  private void starts() {
    if (chance(0.15)) {
      word("start_order", "any");
    } else if (chance(0.15)) {
      double withinM = uavs * segmentM * (chance(0.5) ? 0.999 : 0.05);
      key("start_m", random.doubles(uavs, 0, withinM).sorted().map(Math::floor).boxed().toList());
      key("start_direction", random.ints(uavs, 0, 2).map(bit -> 2 * bit - 1).boxed().toList());
    }
  }

  private void faults() {
    double roundS = 2 * segmentM / speedMps;
    double atS = 0;
    List<Integer> gone = new ArrayList<>();
    for (int faults = random.nextInt(1, 4); faults > 0; faults--) {
      atS += random.nextDouble(2 * uavs * roundS);
      table("[simulation.faults]");
      number("at_s", atS);
      if (!gone.isEmpty() && chance(0.4)) {
        word("kind", "uav-joins");
        key("uav", gone.remove(0));
      } else if (learns && chance(0.2)) {
        word("kind", "perimeter-changes");
        number("to_m", uavs * segmentM * random.nextDouble(0.6, 0.99));
      } else {
        strike(gone, roundS);
      }
    }
  }

  private void strike(List<Integer> gone, double roundS) {
    int kind = random.nextInt(FAULTS.size());
    int uav = random.nextInt(uavs);
    word("kind", FAULTS.get(kind));
    key("uav", uav);
    if (kind < FAULTS.indexOf("sensor-dead")) {
      gone.add(uav);
      return;
    }
    sometimes(0.75, "duration_s", roundS * between(0.01, 6));
    if (FAULTS.get(kind).startsWith("sensor")) {
      word("inputs", List.of("left", "right", "both").get(random.nextInt(3)));
    }
  }

  private double value(double usualFrom, double usualTo, double least, double most) {
    return chance(WILD) ? between(least, most) : random.nextDouble(usualFrom, usualTo);
  }

  /** Each power of ten is as likely as any other. */
  private double between(double least, double most) {
    return least * StrictMath.pow(most / least, random.nextDouble());
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private void sometimes(double probability, String name, double value) {
    if (chance(probability)) {
      number(name, value);
    }
  }

  private void table(String name) {
    text.append('[').append(name).append("]\n");
  }

  private void number(String name, double value) {
    key(name, Text.format("%.3f", value));
  }

  private void word(String name, String value) {
    key(name, '"' + value + '"');
  }

  private void key(String name, Object value) {
    text.append(name).append(" = ").append(value).append('\n');
  }
}

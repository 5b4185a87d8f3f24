package dpss.ground.sweep;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Writes one mission at random. Most of its keys get a value that a crew might use; now and then
 * one is drawn from the whole range that a mission file allows.
 */
abstract sealed class Draw permits RuleDraw, FlightDraw {
  /**
   * The chance that a key is drawn from its whole range. A mission has about twenty keys, so half
   * of all missions have such a one.
   */
  static final double EXTREME_CHANCE = 0.035;

  final SplittableRandom random;
  private final StringBuilder text = new StringBuilder();

  Draw(SplittableRandom random) {
    this.random = random;
  }

  /** The file may be one that is refused. */
  final String mission(String name) {
    key("format", 1);
    word("name", name);
    tables();
    return text.toString();
  }

  abstract void tables();

  /** Writes the perimeter's table, and returns its path. */
  Perimeter perimeter(int uavs, double lengthM) {
    boolean closed = chance(0.35);
    List<Offset> corners = closed ? ring(uavs) : line(uavs);
    double drawnM = closed ? corners.get(0).minus(corners.get(corners.size() - 1)).lengthM() : 0;
    for (int i = 1; i < corners.size(); i++) {
      drawnM += corners.get(i).minus(corners.get(i - 1)).lengthM();
    }
    double scale = lengthM / drawnM;
    GeoPoint origin = new GeoPoint(random.nextDouble(-70, 70), random.nextDouble(-180, 180));
    List<GeoPoint> points =
        corners.stream().map(corner -> origin.plus(corner.times(scale))).toList();
    table("perimeter");
    places("points", points);
    key("closed", closed);
    return Perimeter.of(points, closed);
  }

  /** Straight, winding, or folding back on itself. */
  private List<Offset> line(int uavs) {
    double bendRad = chance(0.1) ? 3 : random.nextDouble(1.2);
    double headingRad = random.nextDouble(2 * Math.PI);
    List<Offset> corners = new ArrayList<>(List.of(new Offset(0, 0)));
    for (int edges = random.nextInt(1, 3 * uavs + 1); edges > 0; edges--) {
      corners.add(corners.get(corners.size() - 1).plus(ray(headingRad, random.nextDouble(1, 3))));
      headingRad += random.nextDouble(-1, 1) * bendRad;
    }
    return corners;
  }

  private List<Offset> ring(int uavs) {
    int count = random.nextInt(3, 4 * uavs + 4);
    double roughness = random.nextDouble(2.0 / count);
    List<Offset> corners = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      corners.add(ray(2 * Math.PI * i / count, 1 + roughness * random.nextDouble(-1, 1)));
    }
    return corners;
  }

  static Offset ray(double headingRad, double lengthM) {
    return new Offset(StrictMath.sin(headingRad), StrictMath.cos(headingRad)).times(lengthM);
  }

  void places(String name, List<GeoPoint> places) {
    key(
        name,
        places.stream()
            .map(place -> Text.format("[%.7f, %.7f]", place.latitude(), place.longitude()))
            .toList());
  }

  /** From the usual range, or now and then from the whole. */
  double value(double usualFrom, double usualTo, double least, double most) {
    return chance(EXTREME_CHANCE) ? logUniform(least, most) : random.nextDouble(usualFrom, usualTo);
  }

  /** Each power of ten is as likely as any other. */
  double logUniform(double least, double most) {
    return least * StrictMath.pow(most / least, random.nextDouble());
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  void sometimes(double probability, String name, double value) {
    if (chance(probability)) {
      number(name, value);
    }
  }

  void table(String name) {
    text.append('[').append(name).append("]\n");
  }

  void number(String name, double value) {
    key(name, Text.format("%.3f", value));
  }

  void word(String name, String value) {
    key(name, '"' + value + '"');
  }

  void key(String name, Object value) {
    text.append(name).append(" = ").append(value).append('\n');
  }
}

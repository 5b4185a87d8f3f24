package dpss.ground.plan.perimeter.collect;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.plan.crs.CoordinateSystem;
import dpss.ground.plan.perimeter.Candidate;
import dpss.ground.plan.perimeter.collect.FoundLine.Rank;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Collects what a reader finds in one file. The rules that hold for every format are here: limits,
 * coordinate systems, points without a fix, holes and pins. Messages leave out the file, which the
 * caller adds.
 */
public final class Findings {
  public static final String PINS = "pins";

  private static final int LEAST_PINS_IN_A_SHAPE = 3;
  private static final int MAX_BAD_PINS = 10_000;

  /** In the system's unit. A sound place comes back from WGS 84 to within millimetres. */
  private static final double MAX_ROUND_TRIP_ERROR = 10;

  private final Reading reading;
  private final List<FoundLine> found = new ArrayList<>();
  private final Map<String, Integer> leftOut = new TreeMap<>();
  private final List<PinGroup> pinGroups = new ArrayList<>();
  private @Nullable CoordinateSystem system;
  private @Nullable CoordinateSystem used;
  private boolean beyondDegrees;
  private @Nullable BadInputException pinFault;

  /** Consecutive pins of one name. */
  private record PinGroup(String name, List<GeoPoint> points) {}

  /** How a shape ends. */
  public enum Ends {
    /** An outline, whether or not it repeats its first point. */
    CLOSED,
    /** A mission, which is flown from its first point to its last. */
    OPEN,
    /** A line, which is closed if it ends where it began. */
    AS_DRAWN
  }

  public Findings(Reading reading) {
    this.reading = reading;
    system = reading.givenSystem();
  }

  public Reading reading() {
    return reading;
  }

  /** The system of the positions that follow, by name or as well-known text. Blank says nothing. */
  public void declare(String declaration) {
    if (!declaration.isBlank()) {
      system = reading.declaredSystem(declaration);
    }
  }

  /** Goes back to the user's system, if any, for a layer that may declare none. */
  public void forgetSystem() {
    system = reading.givenSystem();
  }

  /** A position in the file's system, in which x is the easting or the longitude. */
  public GeoPoint position(double x, double y, String where) {
    used = system;
    boolean zero = x == 0 && y == 0;
    if (system == null || system.sameAsWgs84() || zero) {
      return degrees(y, x, where, "Name their system with --crs EPSG:N, or export");
    }
    reading.countPoints(1);
    beyondDegrees |= Math.abs(x) > 360 || Math.abs(y) > 360;
    GeoPoint point = system.toWgs84(x, y);
    // Far outside its area a projection still gives some place, but not one that leads back.
    CoordinateSystem.Position back = system.fromWgs84(point);
    if (!system.inDegrees() && Math.hypot(back.x() - x, back.y() - y) > MAX_ROUND_TRIP_ERROR) {
      throw system.outside(x, y);
    }
    return point;
  }

  /** As {@link #position}, for formats in which NaN is an empty coordinate. */
  public GeoPoint positionOrNoFix(double x, double y, String where) {
    return Double.isNaN(x + y) ? noFix() : position(x, y, where);
  }

  /**
   * A position in a format that has only WGS 84; {@code where} is for a message, such as "line 7".
   */
  public GeoPoint point(double latitude, double longitude, String where) {
    return degrees(latitude, longitude, where, "This format has no other system, so export");
  }

  private GeoPoint degrees(double latitude, double longitude, String where, String remedy) {
    reading.countPoints(1);
    if (Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360) {
      return new GeoPoint(latitude, longitude);
    }
    String values =
        Text.format("%s: latitude %s and longitude %s", where, shown(latitude), shown(longitude));
    if (Math.abs(latitude) <= 360 && Math.abs(longitude) <= 90) {
      throw new BadInputException(
          values
              + " are not a place on Earth, and look swapped. Save the file with them in the order that its format asks for.");
    }
    throw new BadInputException(
        values
            + " are not degrees, so these look like projected coordinates. "
            + remedy
            + " the file again in WGS 84 (EPSG:4326).");
  }

  /** Stands in a line for a point whose coordinates are empty. */
  public GeoPoint noFix() {
    reading.countPoints(1);
    return Fixes.NONE;
  }

  private static String shown(double value) {
    return Math.abs(value) < 1e15 ? Text.plain(value) : Double.toString(value);
  }

  public void add(String kind, String name, List<GeoPoint> drawn, Ends ends) {
    add(kind, name, drawn, ends, Rank.MAIN);
  }

  /** What has fewer than two different points is no line, and is passed over. */
  public void add(String kind, String name, List<GeoPoint> drawn, Ends ends, Rank rank) {
    FoundLine find = tidied(kind, name, drawn, ends, rank);
    if (find != null) {
      keep(find);
    } else if (!drawn.isEmpty()) {
      leaveOut("single point");
    }
  }

  /** The longest of the rings that lie in no other is the main one; those inside are holes. */
  public void addPolygon(String kind, String name, List<List<GeoPoint>> drawn) {
    List<FoundLine> rings = new ArrayList<>();
    for (List<GeoPoint> points : drawn) {
      FoundLine ring = tidied(kind + " outer ring", name, points, Ends.CLOSED, Rank.LESSER);
      if (ring != null) {
        rings.add(ring);
      }
    }
    Rings.parts(rings, reading).forEach(this::keep);
  }

  /** A pin that cannot be read must not cost the user the line beside it, so its fault waits. */
  public void addPin(String name, Supplier<GeoPoint> pin) {
    try {
      GeoPoint point = pin.get();
      if (pinGroups.isEmpty() || !pinGroups.get(pinGroups.size() - 1).name().equals(name)) {
        pinGroups.add(new PinGroup(name, new ArrayList<>()));
      }
      pinGroups.get(pinGroups.size() - 1).points().add(point);
    } catch (BadInputException e) {
      pinFault = requireNonNullElse(pinFault, e);
      if (leaveOut("unreadable point") > MAX_BAD_PINS) {
        throw pinFault;
      }
    }
  }

  /**
   * Pins make one line, unless their names sort them into shapes, as they do where a program has
   * exported each polygon's vertices.
   */
  private void addPinLines() {
    long names = pinGroups.stream().map(PinGroup::name).distinct().count();
    boolean shapes =
        names > 1
            && names == pinGroups.size()
            && pinGroups.stream().allMatch(group -> group.points().size() >= LEAST_PINS_IN_A_SHAPE);
    if (shapes) {
      pinGroups.forEach(group -> add(PINS, group.name(), group.points(), Ends.AS_DRAWN, Rank.PINS));
    } else {
      List<GeoPoint> all = pinGroups.stream().flatMap(group -> group.points().stream()).toList();
      add(PINS, "", all, Ends.AS_DRAWN, Rank.PINS);
    }
  }

  /**
   * Counts something that might have been meant as the perimeter, such as a "circle", and says how
   * many there are by now.
   */
  public int leaveOut(String noun) {
    return leftOut.merge(noun, 1, Integer::sum);
  }

  /** Takes over what was found in a file inside this one. */
  public void include(List<FoundLine> lines, Map<String, Integer> others) {
    found.addAll(lines);
    others.forEach((noun, count) -> leftOut.merge(noun, count, Integer::sum));
  }

  /** After the file's last position. */
  public void finish() {
    addPinLines();
    if (pinFault != null && found.stream().allMatch(find -> find.rank() == Rank.PINS)) {
      throw pinFault;
    }
    if (used != null && !used.inDegrees() && !beyondDegrees && !found.isEmpty()) {
      throw new BadInputException(
          Text.format(
              "its system is said to be %s, but its coordinates look like degrees. Correct the system, or leave it out.",
              used.name()));
    }
  }

  private @Nullable FoundLine tidied(
      String kind, String name, List<GeoPoint> drawn, Ends ends, Rank rank) {
    List<GeoPoint> fixed = Fixes.withFix(drawn);
    List<GeoPoint> kept = new ArrayList<>();
    for (GeoPoint point : fixed) {
      if (kept.isEmpty() || !point.equals(kept.get(kept.size() - 1))) {
        kept.add(point);
      }
    }
    if (kept.size() < 2) {
      return null;
    }
    boolean comesBack = ends != Ends.OPEN && kept.get(0).equals(kept.get(kept.size() - 1));
    if (comesBack) {
      kept.remove(kept.size() - 1);
    }
    Candidate line =
        new Candidate(kind, Text.printable(name), kept, comesBack || ends == Ends.CLOSED);
    return new FoundLine(line, rank, drawn.size() - fixed.size(), 0, used);
  }

  private void keep(FoundLine find) {
    if (find.rank() != Rank.LESSER) {
      reading.countLine();
    }
    found.add(find);
  }

  public List<FoundLine> found() {
    return found;
  }

  public Map<String, Integer> leftOut() {
    return leftOut;
  }
}

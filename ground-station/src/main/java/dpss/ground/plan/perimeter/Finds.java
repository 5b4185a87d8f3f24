package dpss.ground.plan.perimeter;

import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects what a reader finds, within the limits. Messages leave out the file, which the caller
 * adds.
 */
final class Finds {
  static final int MAX_POINTS = 1_000_000;
  private static final int MAX_CANDIDATES = 10_000;
  static final int MAX_DEPTH = 100;
  private static final int MAX_NAME_LENGTH = 80;

  private final List<Candidate> candidates = new ArrayList<>();
  private int points;

  /** How a shape ends. */
  enum Ends {
    /** An outline, whether or not it repeats its first point. */
    CLOSED,
    /** A mission, which is flown from its first point to its last. */
    OPEN,
    /** A line, which is closed if it ends where it began. */
    AS_DRAWN
  }

  /** {@code where} is for a message, such as "line 7". */
  GeoPoint point(double latitude, double longitude, String where) {
    if (++points > MAX_POINTS) {
      throw new BadInputException(
          Text.format(
              "it has more than %,d points. Save the perimeter alone in a file.", MAX_POINTS));
    }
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
    throw projected(values + " are not degrees");
  }

  private static String shown(double value) {
    return Math.abs(value) < 1e15 ? Text.plain(value) : Double.toString(value);
  }

  static BadInputException projected(String evidence) {
    return new BadInputException(
        evidence
            + ", so these look like projected coordinates. Export it again in WGS 84 (EPSG:4326).");
  }

  static void requireShallow(int depth) {
    if (depth > MAX_DEPTH) {
      throw new BadInputException(
          "it nests more than " + MAX_DEPTH + " levels deep. Save the perimeter alone in a file.");
    }
  }

  /** What has fewer than two different points is no line, and is passed over. */
  void add(String kind, String name, List<GeoPoint> drawn, Ends ends) {
    List<GeoPoint> kept = new ArrayList<>();
    for (GeoPoint point : drawn) {
      if (kept.isEmpty() || !point.equals(kept.get(kept.size() - 1))) {
        kept.add(point);
      }
    }
    if (kept.size() < 2) {
      return;
    }
    boolean comesBack = ends != Ends.OPEN && kept.get(0).equals(kept.get(kept.size() - 1));
    if (comesBack) {
      kept.remove(kept.size() - 1);
    }
    if (candidates.size() == MAX_CANDIDATES) {
      throw new BadInputException(
          Text.format(
              "it has more than %,d lines. Save the perimeter alone in a file.", MAX_CANDIDATES));
    }
    candidates.add(new Candidate(kind, printable(name), kept, comesBack || ends == Ends.CLOSED));
  }

  /** Text from a file, made fit for one line of a terminal or a comment. */
  static String printable(String text) {
    String line = text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\s]+", " ").strip();
    return line.codePointCount(0, line.length()) <= MAX_NAME_LENGTH
        ? line
        : line.substring(0, line.offsetByCodePoints(0, MAX_NAME_LENGTH));
  }

  List<Candidate> candidates() {
    return candidates;
  }
}

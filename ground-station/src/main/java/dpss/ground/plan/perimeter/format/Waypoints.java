package dpss.ground.plan.perimeter.format;

import dpss.ground.plan.perimeter.collect.Findings;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import java.util.Optional;
import java.util.Set;

/** Which items of a MAVLink mission are places to fly through. */
final class Waypoints {
  static final String KIND = "navigation waypoints";

  /**
   * Waypoint, the loiters and the spline waypoint; not take-off, landing, return or any DO_
   * command.
   */
  private static final Set<Integer> COMMANDS = Set.of(16, 17, 18, 19, 31, 82);

  /** The frames that count from the vehicle or its origin, in metres. */
  private static final Set<Integer> LOCAL_FRAMES = Set.of(1, 4, 7, 8, 9, 12, 20, 21);

  private Waypoints() {}

  /** Empty for any other item. A position of zero means "where the vehicle is". */
  static Optional<GeoPoint> vertex(
      int command, int frame, double latitude, double longitude, String where, Findings findings) {
    if (!COMMANDS.contains(command)) {
      return Optional.empty();
    }
    boolean placed = !Double.isNaN(latitude + longitude) && (latitude != 0 || longitude != 0);
    if (placed && LOCAL_FRAMES.contains(frame)) {
      throw new BadInputException(
          where
              + " is in a local frame, in metres. Save the mission with latitudes and longitudes.");
    }
    return Optional.of(placed ? findings.point(latitude, longitude, where) : findings.noFix());
  }
}

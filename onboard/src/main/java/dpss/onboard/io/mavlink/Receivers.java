package dpss.onboard.io.mavlink;

import dpss.onboard.port.log.Status;
import io.dronefleet.mavlink.common.Gps2Raw;
import io.dronefleet.mavlink.common.GpsRawInt;
import org.jspecify.annotations.Nullable;

/** What an aircraft's one or two GPS receivers say of their fix. */
final class Receivers {
  private static final int FIX_3D = 3;
  private static final int UNKNOWN_SATELLITES = 255;

  private Receivers() {}

  static Status.Gps quality(GpsRawInt gps) {
    return quality(
        gps.fixType().value(), gps.satellitesVisible(), gps.hAcc(), gps.alt(), gps.altEllipsoid());
  }

  static Status.Gps quality(Gps2Raw gps) {
    return quality(
        gps.fixType().value(), gps.satellitesVisible(), gps.hAcc(), gps.alt(), gps.altEllipsoid());
  }

  /** The accuracy and the height above the ellipsoid are 0 where a receiver does not give them. */
  private static Status.Gps quality(
      int fixType, int satellites, long accuracyMm, int amslMm, int aboveEllipsoidMm) {
    return new Status.Gps(
        fixType,
        satellites == UNKNOWN_SATELLITES ? null : Integer.valueOf(satellites),
        accuracyMm == 0 ? null : Double.valueOf(accuracyMm / 1e3),
        aboveEllipsoidMm == 0 || fixType < FIX_3D
            ? null
            : Double.valueOf(Math.round((aboveEllipsoidMm - (double) amslMm) / 100) / 10.0));
  }

  /** Both autopilots fly on the better of two, and neither says which that is. */
  static Status.@Nullable Gps better(Status.@Nullable Gps first, Status.@Nullable Gps second) {
    if (first == null || second == null) {
      return first == null ? second : first;
    }
    Double firstM = first.accuracyM();
    Double secondM = second.accuracyM();
    if (Math.min(first.fixType(), second.fixType()) >= FIX_3D
        && firstM != null
        && secondM != null) {
      return secondM < firstM ? second : first;
    }
    return second.fixType() > first.fixType() ? second : first;
  }
}

package dpss.onboard.io.log;

import dpss.onboard.geo.Fix;
import java.util.Collections;
import java.util.List;

/** Foxglove's well-known location message, which its map panel draws. */
record LocationFix(
    Timestamp timestamp,
    String frameId,
    double latitude,
    double longitude,
    double altitude,
    List<Double> positionCovariance,
    int positionCovarianceType) {
  private static final List<Double> NO_COVARIANCE = Collections.nCopies(9, 0.0);

  record Timestamp(long sec, long nsec) {}

  static LocationFix of(long timeUs, Fix fix) {
    Timestamp time = new Timestamp(timeUs / 1_000_000, timeUs % 1_000_000 * 1_000);
    return new LocationFix(
        time, "site", fix.latitude(), fix.longitude(), fix.altitudeM(), NO_COVARIANCE, 0);
  }
}

package dpss.ground.replay;

import dpss.ground.replay.recording.Recording;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.mission.Mission;
import dpss.onboard.support.text.Text;
import org.jspecify.annotations.Nullable;

/** The least distance between two UAVs, by their own fixes, from pad to pad. */
record Separation(double distanceM, Moment moment, int other) {
  private static final String NAME = "separation";

  /** Null if no two UAVs had a fix at the same time. */
  static @Nullable Separation least(Recording recording) {
    TrackWalk walk = new TrackWalk(recording);
    int[] ticks = new int[walk.slots()];
    double[] altitudesM = new double[walk.slots()];
    Separation least = null;
    double leastM = Double.POSITIVE_INFINITY;
    while (walk.advance()) {
      for (int one = 0; one < ticks.length; one++) {
        ticks[one] = walk.index(one);
        altitudesM[one] = ticks[one] < 0 ? Double.NaN : walk.track(one).altitudeM(ticks[one]);
        for (int other = 0; other < one; other++) {
          double upM = Math.abs(altitudesM[one] - altitudesM[other]);
          double distanceM = upM < leastM ? Math.hypot(upM, acrossM(walk, one, other)) : leastM;
          if (distanceM < leastM) {
            leastM = distanceM;
            least =
                new Separation(
                    leastM, Moment.of(walk.track(other), ticks[other]), walk.track(one).uav());
          }
        }
      }
    }
    return least;
  }

  private static double acrossM(TrackWalk walk, int one, int other) {
    GeoPoint here = walk.track(one).place(walk.index(one));
    return here.offsetTo(walk.track(other).place(walk.index(other))).lengthM();
  }

  static Check check(@Nullable Separation least, Mission mission, boolean oneClock) {
    if (least == null) {
      return Check.skipped(NAME, "No two UAVs were in the air together.");
    }
    double limitM = mission.limits().separationM();
    String detail =
        Text.format(
            "The closest was %s: %.2f m from UAV %d. The least allowed is %s m.",
            least.moment.describe(), least.distanceM, least.other, Text.plain(limitM));
    if (!oneClock) {
      return Check.inconclusive(
          NAME, "The UAVs' clocks could not be lined up well enough to tell.");
    }
    // Altitudes are kept as floats.
    return least.distanceM < limitM - 1e-4
        ? Check.fail(NAME, least.moment, detail)
        : Check.pass(NAME, detail);
  }
}

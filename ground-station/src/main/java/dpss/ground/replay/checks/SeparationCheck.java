package dpss.ground.replay.checks;

import dpss.ground.replay.Check;
import dpss.ground.replay.Moment;
import dpss.ground.replay.Tolerances;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.TrackWalk;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.support.text.Text;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How near two aircraft in the air came, by their own fixes and by what those may hide. */
final class SeparationCheck {
  private static final String NAME = "separation";

  /** No degree of latitude is shorter, nor one of longitude at the equator. */
  private static final double LEAST_DEGREE_M = 110_500;

  private final Recording recording;
  private final Tolerances tolerances;
  private final TrackWalk walk;

  /** For each aircraft now: NaN unless it is in the air and has a fix. */
  private final double[] altitudesM;

  private final double[] tookOffS;

  /** The slots from the lowest aircraft to the highest, and then those without an altitude. */
  private final int[] byAltitude;

  private double leastM = Double.POSITIVE_INFINITY;
  private @Nullable Pass closest;

  /** Two aircraft at one moment. {@code surelyM} allows for the errors of their heights. */
  private record Pass(Moment moment, int other, double measuredM, double surelyM) {}

  SeparationCheck(Recording recording) {
    this.recording = recording;
    tolerances = Tolerances.of(recording.plan());
    walk = new TrackWalk(recording);
    altitudesM = new double[walk.slots()];
    tookOffS = new double[walk.slots()];
    Arrays.fill(tookOffS, Double.NaN);
    byAltitude = IntStream.range(0, walk.slots()).toArray();
    while (walk.advance()) {
      for (int slot = 0; slot < walk.slots(); slot++) {
        follow(slot);
      }
      sortByAltitude();
      measureNeighbours();
    }
  }

  private void follow(int slot) {
    int i = walk.index(slot);
    boolean airborne = i >= 0 && walk.track(slot).airborne(i);
    altitudesM[slot] = airborne ? walk.track(slot).altitudeM(i) : Double.NaN;
    if (i >= 0 && airborne == Double.isNaN(tookOffS[slot])) {
      tookOffS[slot] = airborne ? walk.timeS() : Double.NaN;
    }
  }

  /** An insertion sort, since the order seldom changes from one tick to the next. */
  private void sortByAltitude() {
    for (int next = 1; next < byAltitude.length; next++) {
      int slot = byAltitude[next];
      int rank = next;
      while (rank > 0 && Double.compare(altitudesM[byAltitude[rank - 1]], altitudesM[slot]) > 0) {
        byAltitude[rank] = byAltitude[rank - 1];
        rank--;
      }
      byAltitude[rank] = slot;
    }
  }

  /** Holds each aircraft against those above it, until one is too high to be the closest yet. */
  private void measureNeighbours() {
    int flying = 0;
    double highestM = 0;
    double firstUpS = Double.POSITIVE_INFINITY;
    while (flying < byAltitude.length && !Double.isNaN(altitudesM[byAltitude[flying]])) {
      highestM = Math.max(highestM, Math.abs(altitudesM[byAltitude[flying]]));
      firstUpS = Math.min(firstUpS, tookOffS[byAltitude[flying]]);
      flying++;
    }
    for (int low = 0; low < flying; low++) {
      for (int high = low + 1; high < flying; high++) {
        double upM = altitudesM[byAltitude[high]] - altitudesM[byAltitude[low]];
        double leastUpM = tolerances.surelyAboveM(upM, highestM, walk.timeS() - firstUpS);
        if (!setsARecord(upM, leastUpM, 0)) {
          break;
        }
        int one = Math.min(byAltitude[low], byAltitude[high]);
        int other = Math.max(byAltitude[low], byAltitude[high]);
        if (setsARecord(upM, leastUpM, leastAcrossM(place(one), place(other)))) {
          measure(one, other, upM);
        }
      }
    }
  }

  /** Whether two that are so far apart are the closest yet, as measured or with their errors. */
  private boolean setsARecord(double upM, double surelyUpM, double acrossM) {
    return closest == null
        || distanceM(upM, acrossM) < leastM
        || distanceM(surelyUpM, acrossM) < closest.surelyM;
  }

  /** A quick bound under the horizontal distance. It takes 1 - x²/2 for the latitude's cosine. */
  private static double leastAcrossM(GeoPoint one, GeoPoint other) {
    double latitudeRad = Math.toRadians(one.latitude() + other.latitude()) / 2;
    double cosine = Math.max(0, 1 - latitudeRad * latitudeRad / 2);
    double eastDeg = Math.abs(one.longitude() - other.longitude());
    return LEAST_DEGREE_M
        * distanceM(one.latitude() - other.latitude(), cosine * Math.min(eastDeg, 360 - eastDeg));
  }

  private void measure(int one, int other, double upM) {
    double apartS = Math.abs(tookOffS[one] - tookOffS[other]);
    double acrossM = place(one).offsetTo(place(other)).lengthM();
    double measuredM = distanceM(upM, acrossM);
    double surelyM = distanceM(tolerances.surelyAboveM(upM, altitudesM[one], apartS), acrossM);
    leastM = Math.min(leastM, measuredM);
    if (closest == null || surelyM < closest.surelyM) {
      Moment moment = walk.track(one).moment(walk.index(one));
      closest = new Pass(moment, walk.track(other).uav(), measuredM, surelyM);
    }
  }

  private GeoPoint place(int slot) {
    return walk.track(slot).place(walk.index(slot));
  }

  /** As {@link Math#hypot}, which is many times slower. */
  private static double distanceM(double one, double other) {
    return Math.sqrt(one * one + other * other);
  }

  /** As measured; null if no two were in the air together. */
  @Nullable Double leastM() {
    return closest == null ? null : leastM;
  }

  Check check(boolean oneClock) {
    if (closest == null) {
      return Outcomes.skipped(NAME, "No two UAVs were in the air together.");
    }
    if (!oneClock) {
      return Outcomes.inconclusive(
          NAME, "The UAVs' clocks could not be lined up well enough to tell.");
    }
    double limitM = recording.mission().limits().separationM();
    String hidden =
        closest.surelyM < closest.measuredM - 0.005
            ? Text.format(", which errors of height can make %.2f m", closest.surelyM)
            : "";
    String detail =
        Text.format(
            "The closest was %s: %.2f m from UAV %d%s. The least allowed is %s m.",
            closest.moment.describe(),
            closest.measuredM,
            closest.other,
            hidden,
            Text.plain(limitM));
    // Altitudes are kept as floats.
    return closest.surelyM < limitM - 1e-4
        ? Outcomes.fail(NAME, closest.moment, detail)
        : Outcomes.pass(NAME, detail);
  }
}

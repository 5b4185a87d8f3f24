package dpss.ground.replay;

import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Track;
import dpss.onboard.support.text.Text;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How near two aircraft in the air came, by their own fixes and by what those may hide. */
final class Separation {
  static final String NAME = "separation";

  private final Recording recording;
  private final Tolerances tolerances;
  private final TrackWalk walk;

  /** For each aircraft now: NaN unless it is in the air and has a fix. */
  private final double[] altitudesM;

  private final double[] tookOffS;
  private double leastM = Double.POSITIVE_INFINITY;
  private @Nullable Pass closest;

  /** Two aircraft at one moment. {@code surelyM} allows for the errors of their heights. */
  private record Pass(Moment moment, int other, double measuredM, double surelyM) {}

  Separation(Recording recording) {
    this.recording = recording;
    tolerances = Tolerances.of(recording.plan());
    walk = new TrackWalk(recording);
    altitudesM = new double[walk.slots()];
    tookOffS = new double[walk.slots()];
    Arrays.fill(tookOffS, Double.NaN);
    while (walk.advance()) {
      for (int other = 0; other < walk.slots(); other++) {
        follow(other);
        for (int one = 0; one < other; one++) {
          measure(one, other);
        }
      }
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

  private void measure(int one, int other) {
    double upM = Math.abs(altitudesM[one] - altitudesM[other]);
    if (Double.isNaN(upM)) {
      return;
    }
    double apartS = Math.abs(tookOffS[one] - tookOffS[other]);
    double surelyUpM = tolerances.surelyAboveM(upM, altitudesM[one], apartS);
    double closestM = closest == null ? Double.POSITIVE_INFINITY : closest.surelyM;
    if (upM < leastM || surelyUpM < closestM) {
      Track track = walk.track(one);
      int i = walk.index(one);
      double acrossM =
          track.place(i).offsetTo(walk.track(other).place(walk.index(other))).lengthM();
      double measuredM = Math.sqrt(upM * upM + acrossM * acrossM);
      double surelyM = Math.sqrt(surelyUpM * surelyUpM + acrossM * acrossM);
      leastM = Math.min(leastM, measuredM);
      if (surelyM < closestM) {
        closest = new Pass(Moment.of(track, i), walk.track(other).uav(), measuredM, surelyM);
      }
    }
  }

  /** As measured; null if no two were in the air together. */
  @Nullable Double leastM() {
    return closest == null ? null : leastM;
  }

  Check check(boolean oneClock) {
    if (closest == null) {
      return Check.skipped(NAME, "No two UAVs were in the air together.");
    }
    if (!oneClock) {
      return Check.inconclusive(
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
        ? Check.fail(NAME, closest.moment, detail)
        : Check.pass(NAME, detail);
  }
}

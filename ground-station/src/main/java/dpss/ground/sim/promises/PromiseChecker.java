package dpss.ground.sim.promises;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.sim.autopilot.EmulatedAutopilot.Flying;
import dpss.ground.sim.vehicle.Airframe;
import dpss.ground.sim.world.FlyingUav;
import dpss.onboard.geo.Ecef;
import dpss.onboard.mission.Mission;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Watches every tick of a flight, and keeps the first breach of each promise by each aircraft. */
public final class PromiseChecker {
  private static final Ecef ZERO = new Ecef(0, 0, 0);

  private final Mission mission;
  private final @Nullable AircraftWatch[] watches;

  /** Where each was a tick ago, if it was in the air. */
  private @Nullable Ecef[] before;

  private final List<Breach> breaches = new ArrayList<>();
  private double nowS;

  public PromiseChecker(Mission mission) {
    this.mission = mission;
    watches = new AircraftWatch[mission.numbers()];
    before = new Ecef[watches.length];
  }

  /** In the order of their times. */
  public List<Breach> breaches() {
    return List.copyOf(breaches);
  }

  /**
   * Looks at the tick that has just been flown, which ended {@code timeS} after the start command.
   */
  public void look(List<FlyingUav> aircraft, double timeS) {
    nowS = timeS;
    @Nullable Ecef[] places = new Ecef[watches.length];
    for (FlyingUav uav : aircraft) {
      if (uav.lost()) {
        continue;
      }
      watchOf(uav).look(timeS);
      if (uav.airborne()) {
        Airframe airframe = uav.vehicle().airframe();
        places[uav.number()] =
            new Ecef(airframe.place().eastM(), airframe.place().northM(), airframe.heightM());
      }
    }
    lookAtPairs(aircraft, places);
    before = places;
  }

  private void lookAtPairs(List<FlyingUav> aircraft, @Nullable Ecef[] places) {
    double separationM = mission.limits().separationM();
    double[] lowestM = new double[places.length];
    double[] highestM = new double[places.length];
    for (int uav = 0; uav < places.length; uav++) {
      Ecef now = places[uav];
      if (now != null) {
        double thenM = requireNonNullElse(before[uav], now).zM();
        lowestM[uav] = Math.min(now.zM(), thenM);
        highestM[uav] = Math.max(now.zM(), thenM) + separationM;
      }
    }
    for (int one = 0; one < aircraft.size(); one++) {
      for (int other = one + 1; places[one] != null && other < aircraft.size(); other++) {
        // Nearly all pairs are on different layers, which is cheap to see.
        boolean level = lowestM[one] < highestM[other] && lowestM[other] < highestM[one];
        double gapM = level ? closestM(places, one, other) : Double.POSITIVE_INFINITY;
        if (gapM < separationM && !excused(aircraft.get(one)) && !excused(aircraft.get(other))) {
          note(
              Promise.APART,
              aircraft.get(one),
              Text.format("came within %.1f m of UAV %d", gapM, other));
        }
      }
    }
  }

  private AircraftWatch watchOf(FlyingUav uav) {
    AircraftWatch watch = watches[uav.number()];
    if (watch == null || watch.uav != uav) {
      watch = new AircraftWatch(mission, uav, (promise, what) -> note(promise, uav, what));
      watches[uav.number()] = watch;
    }
    return watch;
  }

  /**
   * At any moment of the last tick, as two fast aircraft can pass between one tick and the next.
   */
  private double closestM(@Nullable Ecef[] places, int one, int other) {
    Ecef oneNow = places[one];
    Ecef otherNow = places[other];
    if (oneNow == null || otherNow == null) {
      return Double.POSITIVE_INFINITY;
    }
    Ecef now = oneNow.minus(otherNow);
    Ecef then =
        requireNonNullElse(before[one], oneNow).minus(requireNonNullElse(before[other], otherNow));
    return then.towards(now, ZERO.nearestShare(then, now)).distanceM(ZERO);
  }

  /** The one exception: a dead program cannot warn of an autopilot that crosses other layers. */
  private static boolean excused(FlyingUav uav) {
    return !uav.programRuns()
        && (uav.autopilot().is(Flying.RETURNING) || uav.autopilot().is(Flying.LANDING));
  }

  private void note(Promise promise, FlyingUav uav, String what) {
    if (breaches.stream()
        .noneMatch(earlier -> earlier.promise() == promise && earlier.uav() == uav.number())) {
      Airframe airframe = uav.vehicle().airframe();
      breaches.add(
          new Breach(
              promise,
              uav.number(),
              nowS,
              uav.vehicle().site().placeOf(airframe.place()),
              airframe.aboveGroundM(),
              what));
    }
  }
}

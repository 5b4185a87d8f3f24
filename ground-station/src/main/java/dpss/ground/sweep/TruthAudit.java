package dpss.ground.sweep;

import dpss.ground.replay.Judgement;
import dpss.ground.replay.Period;
import dpss.ground.replay.Verdict;
import dpss.ground.replay.WaitLimit;
import dpss.ground.sim.world.World;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Watches the truth of one run, and then says where a verdict on it was wrong. */
final class TruthAudit {
  /** The judge's points are this far apart at most, so it can miss a narrower strip. */
  private static final double JUDGES_STEP_M = 2.5;

  private final Mission mission;
  private final double errorM;
  private final TrueWaits waits;

  /** With the footprint widened by the position error, which no log can see through. */
  private final TrueWaits sureWaits;

  private final double[] beforeM;

  /** For each second, the positions of the UAVs by number; NaN for one that is not flying. */
  private final List<double[]> positionsM = new ArrayList<>();

  private double closestM = Double.POSITIVE_INFINITY;
  private double endS;

  TruthAudit(PatrolPlan plan) {
    mission = plan.mission();
    errorM = plan.envelope().greatestPositionErrorM();
    double lengthM = mission.perimeter().lengthM();
    double footprintM = mission.fleet().footprintM();
    waits = new TrueWaits(lengthM, footprintM);
    sureWaits = new TrueWaits(lengthM, footprintM + errorM + JUDGES_STEP_M / 2);
    beforeM = new double[mission.numbers()];
    Arrays.fill(beforeM, Double.NaN);
  }

  void see(long tick, List<World.Truth> uavs) {
    endS = tick * mission.fleet().tickS();
    double[] nowM = new double[beforeM.length];
    Arrays.fill(nowM, Double.NaN);
    for (int one = 0; one < uavs.size(); one++) {
      World.Truth uav = uavs.get(one);
      double fromM = Double.isNaN(beforeM[uav.uav()]) ? uav.positionM() : beforeM[uav.uav()];
      waits.fly(fromM, uav.positionM(), endS);
      sureWaits.fly(fromM, uav.positionM(), endS);
      nowM[uav.uav()] = uav.positionM();
      for (World.Truth other : uavs.subList(0, one)) {
        measureApart(uav, other);
      }
    }
    System.arraycopy(nowM, 0, beforeM, 0, nowM.length);
    if (tick % mission.fleet().tickHz() == 0) {
      positionsM.add(nowM);
    }
  }

  private void measureApart(World.Truth one, World.Truth other) {
    double upM = Math.abs(one.altitudeM() - other.altitudeM());
    if (upM < mission.limits().separationM()) {
      Perimeter path = mission.perimeter();
      double acrossM = path.inSpaceAt(one.positionM()).distanceM(path.inSpaceAt(other.positionM()));
      closestM = Math.min(closestM, Math.hypot(upM, acrossM));
    }
  }

  /** A limit that the truth broke, whatever the verdict was. */
  Optional<String> brokenLimit(Judgement judgement) {
    if (closestM < mission.limits().separationM() - 1e-3) {
      return Optional.of(Text.format("two UAVs came within %.2f m", closestM));
    }
    return overdueWait(judgement.waits().limits()).or(() -> lateConvergence(judgement.verdict()));
  }

  private Optional<String> overdueWait(List<WaitLimit> limits) {
    for (TrueWaits.Wait wait : waits.until(endS)) {
      double limitS = 0;
      double waitedS = 0;
      // Walking back in time, the rest of a wait is held to the greatest limit that it meets.
      for (int i = limits.size() - 1; i >= 0; i--) {
        WaitLimit limit = limits.get(i);
        double withinS =
            Math.min(wait.untilS(), limit.toS()) - Math.max(wait.fromS(), limit.fromS());
        if (withinS > 0) {
          boolean patrolled = limit.stretch().contains(wait.positionM());
          waitedS = patrolled ? waitedS + withinS : 0;
          limitS = patrolled ? Math.max(limitS, limit.limitS()) : 0;
        }
        if (waitedS > limitS) {
          return Optional.of(describe(wait, waitedS, "the limit is", limitS));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> lateConvergence(Verdict verdict) {
    Double limitS = mission.limits().convergedS();
    Period first = verdict.periods().get(0);
    if (limitS == null || first.impaired()) {
      return Optional.empty();
    }
    for (int second = limitS.intValue() + 1; second < first.toS(); second++) {
      for (int uav = 0; uav < first.segments().size(); uav++) {
        double outM = first.segments().get(uav).excessM(positionsM.get(second)[uav]);
        if (outM > verdict.marginM() + errorM && verdict.periods().size() == 1) {
          return Optional.of(
              Text.format("UAV %d was %.1f m outside its segment at %d s", uav, outM, second));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * A wait that was longer than the verdict's longest, by more than the position error explains.
   */
  Optional<String> understatedWait(Verdict verdict) {
    Double reportedS = verdict.longestWaitS();
    Double fromS = verdict.firstCoverS();
    if (reportedS == null || fromS == null) {
      return Optional.empty();
    }
    for (TrueWaits.Wait wait : sureWaits.until(endS)) {
      double waitedS = wait.untilS() - Math.max(fromS, wait.fromS());
      if (waitedS > Math.max(1, reportedS) + 2 * mission.fleet().tickS()
          && verdict.periods().stream().allMatch(one -> one.stretch().contains(wait.positionM()))) {
        return Optional.of(describe(wait, waitedS, "the verdict says", reportedS));
      }
    }
    return Optional.empty();
  }

  private static String describe(TrueWaits.Wait wait, double waitedS, String but, double otherS) {
    return Text.format(
        "the point at %.1f m waited %.1f s, until %.1f s, and %s %.1f s",
        wait.positionM(), waitedS, wait.untilS(), but, otherS);
  }
}

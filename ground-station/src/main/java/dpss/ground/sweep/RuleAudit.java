package dpss.ground.sweep;

import dpss.ground.replay.Judgement;
import dpss.ground.replay.Period;
import dpss.ground.replay.Verdict;
import dpss.ground.sim.world.World;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The audit of a run of the rule alone. */
final class RuleAudit implements Audit {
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

  RuleAudit(PatrolPlan plan) {
    mission = plan.mission();
    errorM = plan.envelope().greatestPositionErrorM();
    double lengthM = mission.perimeter().lengthM();
    double footprintM = mission.fleet().footprintM();
    waits = new TrueWaits(lengthM, footprintM);
    sureWaits = new TrueWaits(lengthM, footprintM + errorM + JUDGES_STEP_M / 2);
    beforeM = new double[mission.numbers()];
    Arrays.fill(beforeM, Double.NaN);
  }

  @Override
  public void before(long tick, World world) {
    List<World.Truth> uavs = world.truth();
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

  @Override
  public Optional<String> brokenLimit(Judgement judgement) {
    if (closestM < mission.limits().separationM() - 1e-3) {
      return Optional.of(Text.format("two UAVs came within %.2f m", closestM));
    }
    return waits.overdue(judgement.waits()).or(() -> lateConvergence(judgement.verdict()));
  }

  private Optional<String> lateConvergence(Verdict verdict) {
    Double limitS = mission.limits().convergedS();
    Period first = verdict.periods().get(0);
    if (limitS == null || first.impaired() || verdict.periods().size() > 1) {
      return Optional.empty();
    }
    for (int second = limitS.intValue() + 1; second < first.toS(); second++) {
      for (int uav = 0; uav < first.segments().size(); uav++) {
        double outM = first.segments().get(uav).excessM(positionsM.get(second)[uav]);
        if (outM > verdict.marginM() + errorM) {
          return Optional.of(
              Text.format("UAV %d was %.1f m outside its segment at %d s", uav, outM, second));
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<String> understatedWait(Judgement judgement) {
    return sureWaits.understated(judgement.verdict(), endS, 2 * mission.fleet().tickS());
  }
}

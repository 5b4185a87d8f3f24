package dpss.ground.sweep;

import dpss.ground.replay.Judgement;
import dpss.ground.replay.WaitMap;
import dpss.ground.sim.vehicle.Multirotor;
import dpss.ground.sim.world.FlyingUav;
import dpss.ground.sim.world.World;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.Mission;
import java.util.Optional;

/** The audit of a whole flight's watch. The simulator's own checker holds it to its promises. */
final class FlightAudit implements Audit {
  private final Mission mission;
  private final double footprintM;
  private final double sureFootprintM;
  private final TrueWaits waits;
  private final TrueWaits sureWaits;
  private Offset[] points = {};

  FlightAudit(Mission mission) {
    this.mission = mission;
    footprintM = mission.fleet().footprintM();
    // The error has a part along the path and one across it.
    double errorM = Math.sqrt(2) * mission.simulation().envelope().greatestPositionErrorM();
    sureFootprintM = footprintM + errorM + JUDGES_STEP_M / 2;
    waits = new TrueWaits(mission.perimeter().lengthM(), footprintM);
    sureWaits = new TrueWaits(mission.perimeter().lengthM(), sureFootprintM);
  }

  @Override
  public void before(long tick, World world) {
    double timeS = tick * mission.fleet().tickS();
    for (FlyingUav uav : world.aircraft()) {
      if (uav.airborne()) {
        see(uav.vehicle(), timeS);
      }
    }
  }

  private void see(Multirotor vehicle, double timeS) {
    if (points.length == 0) {
      Perimeter path = mission.perimeter();
      points = new Offset[TrueWaits.POINTS];
      for (int point = 0; point < points.length; point++) {
        points[point] = vehicle.site().offsetOf(path.at(waits.positionM(point)));
      }
    }
    Offset place = vehicle.airframe().place();
    for (int point = 0; point < points.length; point++) {
      Offset apart = points[point].minus(place);
      double apartM2 = apart.dot(apart);
      if (apartM2 <= sureFootprintM * sureFootprintM) {
        sureWaits.visit(point, timeS);
      }
      if (apartM2 <= footprintM * footprintM) {
        waits.visit(point, timeS);
      }
    }
  }

  @Override
  public Optional<String> brokenLimit(Judgement judgement) {
    return waits.overdue(judgement.waits());
  }

  /** The logs learn of the start command up to a second after it is given. */
  @Override
  public Optional<String> understatedWait(Judgement judgement) {
    WaitMap watch = judgement.waits();
    return sureWaits.understated(judgement.verdict(), watch.toS() - watch.fromS(), 1);
  }
}

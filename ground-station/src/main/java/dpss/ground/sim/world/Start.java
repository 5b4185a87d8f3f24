package dpss.ground.sim.world;

import dpss.onboard.geo.Span;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Simulation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** Where a UAV begins its patrol, and which way it is heading: 1 or -1. */
public record Start(double positionM, int direction) {
  /** The mission's starts; what it leaves open is drawn from {@code seed}. */
  public static List<Start> ofFleet(PatrolPlan plan, long seed) {
    Simulation simulation = plan.mission().simulation();
    SplittableRandom random = new SplittableRandom(seed).split();
    int uavs = plan.mission().fleet().uavs();
    List<Start> drawn = new ArrayList<>();
    for (int uav = 0; uav < uavs; uav++) {
      drawn.add(draw(plan, plan.mission().stretch(), random));
    }
    if (simulation.startOrder() == Simulation.Order.ORDERED) {
      drawn.sort(Comparator.comparingDouble(Start::positionM));
    }
    List<Double> positionsM = simulation.startM();
    List<Integer> directions = simulation.startDirection();
    List<Start> starts = new ArrayList<>();
    for (int uav = 0; uav < uavs; uav++) {
      starts.add(
          new Start(
              positionsM == null ? drawn.get(uav).positionM() : positionsM.get(uav),
              directions == null ? drawn.get(uav).direction() : directions.get(uav)));
    }
    return starts;
  }

  /** The part of {@code stretch} from which a UAV at full speed can still stop before its ends. */
  public static Span withRoomToBrake(PatrolPlan plan, Span stretch) {
    double tickM = plan.fastestMps() * plan.mission().fleet().tickS();
    double roomM = plan.brakingM() + plan.envelope().greatestPositionErrorM() + tickM;
    roomM = Math.min(roomM, stretch.lengthM() / 2);
    return new Span(stretch.fromM() + roomM, stretch.toM() - roomM);
  }

  static Start draw(PatrolPlan plan, Span stretch, SplittableRandom random) {
    Span room = withRoomToBrake(plan, stretch);
    return new Start(
        room.fromM() + random.nextDouble() * room.lengthM(), random.nextBoolean() ? 1 : -1);
  }
}

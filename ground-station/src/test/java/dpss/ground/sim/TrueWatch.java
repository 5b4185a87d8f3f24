package dpss.ground.sim;

import dpss.ground.sim.run.Run;
import dpss.ground.sim.vehicle.Site;
import dpss.ground.sim.world.FlyingUav;
import dpss.ground.sim.world.World;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Mission;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The first cover and the longest wait of a whole flight, from the truth alone, to hold the judge's
 * figures against. A point of the perimeter is visited while an aircraft in the air is within a
 * radius of it.
 */
public final class TrueWatch implements Run.Watcher {
  private static final double SPACING_M = 2;

  private final Mission mission;
  private final double radiusM;
  private final double untilS;
  private List<Offset> points;
  private double[] visitedS;
  private double firstCoverS = Double.NaN;
  private double longestWaitS;

  /** The watch ends {@code untilS} after the start command. */
  public TrueWatch(Mission mission, double radiusM, double untilS) {
    this.mission = mission;
    this.radiusM = radiusM;
    this.untilS = untilS;
  }

  /** NaN if some point was never visited. */
  public double firstCoverS() {
    return firstCoverS;
  }

  /** Of any point, counted from the first cover at the earliest. */
  public double longestWaitS() {
    return longestWaitS;
  }

  @Override
  public void before(long tick, World world) {
    double nowS = tick * mission.fleet().tickS();
    if (points == null) {
      layOut(world.aircraft().get(0).vehicle().site());
    }
    if (nowS > untilS) {
      return;
    }
    List<Offset> flying =
        world.aircraft().stream()
            .filter(FlyingUav::airborne)
            .map(uav -> uav.vehicle().airframe().place())
            .toList();
    double stalestS = nowS;
    for (int point = 0; point < visitedS.length; point++) {
      for (Offset place : flying) {
        Offset gap = place.minus(points.get(point));
        visitedS[point] = gap.dot(gap) <= radiusM * radiusM ? nowS : visitedS[point];
      }
      stalestS = Math.min(stalestS, visitedS[point]);
    }
    if (stalestS >= 0) {
      firstCoverS = Double.isNaN(firstCoverS) ? nowS : firstCoverS;
      longestWaitS = Math.max(longestWaitS, nowS - Math.max(stalestS, firstCoverS));
    }
  }

  private void layOut(Site site) {
    Span stretch = mission.stretch();
    int steps = (int) Math.ceil(stretch.lengthM() / SPACING_M);
    points =
        IntStream.rangeClosed(0, steps)
            .mapToObj(
                step ->
                    site.offsetOf(
                        mission.perimeter().at(stretch.fromM() + stretch.lengthM() * step / steps)))
            .toList();
    visitedS = new double[points.size()];
    Arrays.fill(visitedS, -1);
  }
}

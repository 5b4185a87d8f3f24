package dpss.onboard.control;

import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.patrol.Estimate;
import org.jspecify.annotations.Nullable;

/** What one tick's inputs mean to one UAV, given the geometry of its mission. */
record Surroundings(PatrolPlan plan, int uav, Inputs inputs, double positionM) {

  /** Where the UAV would come to turn if it were told to now, to the nearest tick. */
  double turningPointM() {
    return plan.turningPointM(positionM, inputs.velocityMps());
  }

  /** Whether the pin on that side is active, where it can be believed. */
  boolean pin(int direction) {
    return inputs.pins().side(direction) && plan.trustsPin(positionM, direction);
  }

  /** The nearest in number of the UAVs on that side that are near along the path too. */
  @Nullable Peer peer(int direction) {
    Peer nearest = null;
    for (Peer peer : inputs.peers()) {
      boolean nearer = nearest == null || direction * (peer.uav() - nearest.uav()) < 0;
      if (nearer && plan.meets(uav, positionM, direction, peer.uav(), peer.positionM())) {
        nearest = peer;
      }
    }
    return nearest;
  }

  /** Where the end on that side is, if the UAV must turn for it now. */
  @Nullable Double reachedEndM(int direction, boolean atMarker) {
    double endM = knownEndM(direction);
    if (direction * (turningPointM() - endM) >= 0) {
      return endM;
    }
    return atMarker ? Double.valueOf(positionM) : null;
  }

  private double knownEndM(int direction) {
    Mission mission = plan.mission();
    if (mission.fleet().algorithm() == Fleet.Algorithm.A) {
      return mission.stretch().endM(direction);
    }
    Double seenM = inputs.ends().side(direction);
    return seenM != null ? seenM : mission.perimeter().span().endM(direction);
  }

  /** A marker that has turned the UAV is ignored until it is out of range and quiet again. */
  @Nullable Double markerStillNear(@Nullable Double markerM) {
    if (markerM == null || inputs.pins().endpoint()) {
      return markerM;
    }
    double clearM = plan.mission().proximity().rangeM() + plan.brakingM();
    return Math.abs(positionM - markerM) > clearM ? null : markerM;
  }

  /** Algorithm B's update: an end that is reached is known, and each neighbour knows its side. */
  Estimate learn(Estimate before, int direction, @Nullable Double reachedEndM) {
    Estimate estimate = before;
    if (reachedEndM != null) {
      estimate = keepLength(estimate.withEnd(direction, reachedEndM), direction);
    }
    for (int side = -1; side <= 1; side += 2) {
      Peer neighbour = peer(side);
      Estimate told = neighbour == null ? null : neighbour.estimate();
      if (told != null) {
        estimate = keepLength(estimate.withNeighbour(side, told), side);
      }
    }
    return estimate;
  }

  /** If news from one side leaves no perimeter at all, the other side is stale: forget its end. */
  private Estimate keepLength(Estimate estimate, int freshSide) {
    if (estimate.rightEndM() > estimate.leftEndM()) {
      return estimate;
    }
    Span path = plan.mission().perimeter().span();
    return new Estimate(
        freshSide > 0 ? path.fromM() : estimate.leftEndM(),
        estimate.leftCount(),
        freshSide > 0 ? estimate.rightEndM() : path.toM(),
        estimate.rightCount());
  }

  /** No neighbour stays in range while a UAV flies its own segment three times over. */
  SensorWatch watch(SensorWatch watch, int side, Estimate estimate) {
    boolean pin = inputs.pins().side(side) && plan.mission().proximity().usesPins();
    if (!pin) {
      return peer(side) != null && watch.health() == SensorHealth.DEAD
          ? SensorWatch.FRESH
          : watch.after(false, 0, 0);
    }
    Span segment = estimate.segment();
    double rangeM = plan.mission().proximity().rangeM();
    boolean telling = segment.contains(positionM) && 2 * plan.reachM() < segment.lengthM();
    double flownM = telling ? Math.abs(inputs.velocityMps()) * plan.mission().fleet().tickS() : 0;
    return watch.after(true, flownM, 3 * segment.lengthM() + 4 * rangeM);
  }
}

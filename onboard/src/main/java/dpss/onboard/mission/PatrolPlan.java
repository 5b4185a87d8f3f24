package dpss.onboard.mission;

import dpss.onboard.geo.CornerSpeeds;
import dpss.onboard.geo.Folds;
import dpss.onboard.geo.Folds.BlindZone;
import dpss.onboard.geo.Perimeter;

/** A mission with what its geometry means for these vehicles, worked out once before take-off. */
public record PatrolPlan(
    Mission mission, Setting setting, Envelope envelope, Folds folds, CornerSpeeds corners) {

  public static PatrolPlan of(Mission mission, Setting setting) {
    Envelope envelope = mission.envelope(setting);
    CornerSpeeds corners =
        mission.terrain().speedsAlong(mission.perimeter(), envelope.accelerationMps2());
    return new PatrolPlan(mission, setting, envelope, findFolds(mission, envelope), corners);
  }

  /** Whether a UAV flies this zone just after it has turned at an end, as at a seam. */
  public static boolean leavesAnEnd(BlindZone zone, Perimeter path) {
    return zone.span().contains(zone.direction() > 0 ? 0 : path.lengthM());
  }

  /** Whether the pin on the side of {@code direction} can be believed at {@code positionM}. */
  public boolean trustsPin(double positionM, int direction) {
    // A UAV that has overshot an end is still in that end's zone.
    double onPathM = Math.max(0, Math.min(mission.perimeter().lengthM(), positionM));
    return mission.proximity().usesPins() && !folds.blind(onPathM, direction);
  }

  /**
   * Whether another UAV that is within horizontal range is a neighbour on the side of {@code
   * direction}. Sides go by number, which stays right when two vehicles overshoot and cross; and a
   * UAV across a fold is no neighbour.
   */
  public boolean meets(int uav, double positionM, int direction, int other, double otherM) {
    return direction * (other - uav) > 0 && Math.abs(otherM - positionM) <= beaconReachM();
  }

  /** The greatest distance along the path, by their own measurements, at which two UAVs meet. */
  public double reachM() {
    return Math.max(folds.reach().lengthM(), beaconReachM());
  }

  /** How far along the path a UAV that is heard by beacon may be, and still be met. */
  public double beaconReachM() {
    return mission.proximity().rangeM() + 2 * envelope.greatestPositionErrorM();
  }

  /** Where a UAV would come to turn if it were told to now, to the nearest tick. */
  public double turningPointM(double positionM, double velocityMps) {
    return positionM + envelope.brakingM(velocityMps) + velocityMps * mission.fleet().tickS() / 2;
  }

  /** How far a pad must be from the path, so that no UAV passes over one that climbs or lands. */
  public double padClearanceM() {
    return mission.limits().separationM() + 2 * envelope.greatestPositionErrorM();
  }

  /** The greatest speed over the ground. */
  public double fastestMps() {
    return envelope.fastestMps(mission.fleet().speedMps());
  }

  /** The longest way that a UAV flies on after it is told to turn. */
  public double brakingM() {
    return envelope.brakingM(fastestMps());
  }

  static Folds findFolds(Mission mission, Envelope envelope) {
    double rangeM = mission.proximity().rangeM();
    if (mission.numbers() == 1 || !mission.proximity().usesPins()) {
      return Folds.none(rangeM);
    }
    double fastestMps = envelope.fastestMps(mission.fleet().speedMps());
    double stalenessS = envelope.sensorDelayS() + mission.fleet().tickS();
    double paddingM = envelope.greatestPositionErrorM() + fastestMps * stalenessS;
    // Both UAVs may be off the path towards each other, or have overshot the two ends of a gap.
    double sensedM = rangeM + 2 * envelope.greatestPositionErrorM();
    double trustedM = Math.max(2 * sensedM, mission.segmentM() / 2);
    return Folds.find(mission.perimeter(), sensedM, trustedM, paddingM);
  }
}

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
    CornerSpeeds corners = CornerSpeeds.of(mission.perimeter(), envelope.accelerationMps2());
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

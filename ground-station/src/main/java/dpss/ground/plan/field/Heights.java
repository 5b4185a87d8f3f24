package dpss.ground.plan.field;

import dpss.onboard.mission.HeightErrors;

/** How well a fleet knows its heights. */
public enum Heights {
  /** By barometer, or by GPS without corrections. */
  ORDINARY(1, 6, 0.05, 0.003),
  /** By GPS with corrections from a base station. */
  RTK(0.15, 0, 0, 0);

  private final double wanderM;
  private final double driftMPerH;
  private final double scaleError;
  private final double scaleSpread;

  Heights(double wanderM, double driftMPerH, double scaleError, double scaleSpread) {
    this.wanderM = wanderM;
    this.driftMPerH = driftMPerH;
    this.scaleError = scaleError;
    this.scaleSpread = scaleSpread;
  }

  /** A standard deviation. */
  public double wanderM() {
    return wanderM;
  }

  public HeightErrors errors() {
    return new HeightErrors(driftMPerH, scaleError, scaleSpread);
  }
}

package dpss.onboard.port.radio;

/**
 * What one aircraft last said of its part in the patrol. Others pass it on, so it reaches further
 * than one radio does.
 *
 * @param place the number in the rule that it holds or is making for; -1 if it has none
 * @param leavesInS when its battery may turn it home, counted from when it said so
 * @param positionM where it was on the perimeter, if it was on duty
 * @param direction the way that it was flying there, 1 or -1
 * @param ageS how long ago it said so
 */
public record DutyReport(
    int uav, Duty duty, int place, double leavesInS, double positionM, int direction, double ageS) {

  /** The parts that an aircraft can have. */
  public enum Duty {
    GROUNDED,
    /** On its pad, fit to fly, and with the crew's word that it may take off by itself. */
    READY,
    /** On the way to its first place. */
    DEPLOYING,
    /** At that place, waiting for the others. */
    ARRIVED,
    /** On the way to take a place over. */
    RELIEVING,
    ON_DUTY,
    /** In the air with no place: on the way home, or in a pilot's hands. */
    AWAY
  }

  public static DutyReport withoutPlace(int uav, Duty duty) {
    return new DutyReport(uav, duty, -1, 0, 0, 1, 0);
  }

  /** The same, {@code laterS} later. */
  public DutyReport aged(double laterS) {
    return new DutyReport(
        uav, duty, place, leavesInS, positionM, direction, Math.round((ageS + laterS) * 10) / 10.0);
  }

  /** When its battery may turn it home, counted from now. */
  public double leftS() {
    return leavesInS - ageS;
  }
}

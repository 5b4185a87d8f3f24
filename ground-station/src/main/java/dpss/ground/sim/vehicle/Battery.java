package dpss.ground.sim.vehicle;

/** A lithium-polymer pack of four cells, which drains at a steady rate while the motors run. */
public final class Battery {
  private static final int CELLS = 4;

  /** A resting cell's voltage at these charges; between them it is linear. */
  private static final double[] PERCENTS = {0, 5, 20, 40, 60, 80, 100};

  private static final double[] CELL_VOLTS = {3.30, 3.60, 3.73, 3.80, 3.87, 4.02, 4.20};

  private static final double SAG_VOLTS_PER_CELL = 0.12;

  private final double enduranceS;
  private double percent = 100;
  private double drawnPercent;
  private double drainFactor = 1;
  private boolean loaded;

  Battery(double enduranceS) {
    this.enduranceS = enduranceS;
  }

  /** The true charge. */
  public double percent() {
    return percent;
  }

  /** All that has been taken from this pack and those before it, as a current sensor counts it. */
  public double drawnPercent() {
    return drawnPercent;
  }

  public double volts() {
    return CELLS * (restingCellVolts(percent) - (loaded ? SAG_VOLTS_PER_CELL : 0));
  }

  public static double restingCellVolts(double percent) {
    int above = 1;
    while (above < PERCENTS.length - 1 && PERCENTS[above] < percent) {
      above++;
    }
    double share = (percent - PERCENTS[above - 1]) / (PERCENTS[above] - PERCENTS[above - 1]);
    return CELL_VOLTS[above - 1] + share * (CELL_VOLTS[above] - CELL_VOLTS[above - 1]);
  }

  /** The charge falls at once, and the current sensor counts the loss. It never rises by this. */
  public void drainTo(double leftPercent) {
    double lostPercent = Math.max(0, percent - Math.max(0, leftPercent));
    percent -= lostPercent;
    drawnPercent += lostPercent;
  }

  /** From now on this pack drains {@code factor} times as fast. */
  public void weaken(double factor) {
    drainFactor *= factor;
  }

  /** A sound pack with that charge takes its place, which no current sensor can see. */
  public void swap(double chargePercent) {
    percent = chargePercent;
    drainFactor = 1;
  }

  void step(boolean motorsRun, double durationS) {
    loaded = motorsRun;
    if (motorsRun) {
      drainTo(percent - 100 * drainFactor * durationS / enduranceS);
    }
  }
}

package dpss.onboard.flight;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dpss.onboard.mission.Mission;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.route.ShiftPlan;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a sortie's battery, by the worst of all that is known: the autopilot's gauge, the
 * voltage, and the time flown.
 *
 * @param homeS from here until it stands on its pad, as last planned
 * @param spent whether the sortie can only end now, whatever the operator says
 */
record Energy(
    double percent,
    double startPercent,
    double flownS,
    Gauge gauge,
    Voltage voltage,
    double homeS,
    boolean spent) {
  /** A short battery is assumed until the drain is measured, if the mission names no endurance. */
  private static final double CAUTIOUS_ENDURANCE_S = 900;

  /**
   * The autopilot's percentage, and how fast it falls.
   *
   * @param overstated by how much the voltage showed it to be too high at take-off
   * @param markS when it fell to {@code markPercent}; -1 until it has been seen to fall
   * @param drainPerS 0 until it has been measured
   */
  record Gauge(
      double percent, double overstated, double markPercent, double markS, double drainPerS) {
    /** Readings are whole percents, so a rate needs a few of them. */
    private static final double ENOUGH_PERCENT = 3;

    /** PX4's gauge glides down after a sudden loss, which must not pass for a rate. */
    private static final double ENOUGH_S = 20;

    private static final double GREATEST_RISE = 1.5;

    /** {@code believedPerS} is the rate that has been reckoned with so far. */
    Gauge after(double reading, double flownS, double believedPerS) {
      if (reading == percent) {
        return this;
      }
      // A reading that leaps is news of the pack, not of the rate at which it drains.
      if (markS < 0 || reading > percent || percent - reading >= ENOUGH_PERCENT) {
        double markedS = Math.abs(percent - reading) < ENOUGH_PERCENT ? flownS : -1;
        return new Gauge(reading, overstated, reading, markedS, drainPerS);
      }
      if (markPercent - reading < ENOUGH_PERCENT || flownS - markS < ENOUGH_S) {
        return new Gauge(reading, overstated, markPercent, markS, drainPerS);
      }
      double measured =
          Math.min((markPercent - reading) / (flownS - markS), GREATEST_RISE * believedPerS);
      double smoothed = drainPerS == 0 ? measured : (drainPerS + 2 * measured) / 3;
      return new Gauge(reading, overstated, reading, flownS, smoothed);
    }
  }

  /** The voltage of one cell, smoothed over the gusts; {@code cells} is 0 if it is not judged. */
  record Voltage(int cells, double cellV) {
    private static final double SMOOTHING_S = 10;

    Voltage after(@Nullable Double volts, double stepS) {
      return cells == 0 || volts == null
          ? this
          : new Voltage(cells, cellV + (volts / cells - cellV) * Math.min(1, stepS / SMOOTHING_S));
    }
  }

  /** The charge of an aircraft on the ground; 0 if it is not known. */
  static double chargePercent(Mission mission, VehicleState vehicle) {
    double reading = requireNonNullElse(vehicle.batteryPercent(), 0.0);
    return vehicle.flying()
        ? reading
        : Math.min(reading, Lipo.mostPercent(mission, vehicle.batteryVolts()));
  }

  static Energy atStart(Mission mission, VehicleState vehicle) {
    double reading = requireNonNullElse(vehicle.batteryPercent(), 0.0);
    double percent = chargePercent(mission, vehicle);
    int cells = Lipo.cells(mission, vehicle.batteryVolts());
    Voltage voltage =
        new Voltage(cells, cells == 0 ? 0 : requireNonNull(vehicle.batteryVolts()) / cells);
    return new Energy(
        percent,
        percent,
        0,
        new Gauge(reading, reading - percent, reading, -1, 0),
        voltage,
        0,
        false);
  }

  Energy after(Mission mission, VehicleState vehicle, double stepS) {
    double nowS = flownS + stepS;
    Double reading = vehicle.batteryPercent();
    Gauge read = reading == null ? gauge : gauge.after(reading, nowS, drainPerS(mission));
    Voltage smoothed = voltage.after(vehicle.batteryVolts(), stepS);
    double left =
        reading == null ? percent - drainPerS(mission) * stepS : reading - gauge.overstated;
    Double enduranceS = mission.fleet().enduranceS();
    if (enduranceS != null) {
      left = Math.min(left, startPercent - 100 * nowS / enduranceS);
    }
    if (smoothed.cells > 0) {
      left = Math.min(left, Lipo.mostPercentInFlight(smoothed.cellV));
    }
    return new Energy(left, startPercent, nowS, read, smoothed, homeS, spent);
  }

  Energy withHome(double plannedS) {
    return new Energy(percent, startPercent, flownS, gauge, voltage, plannedS, spent);
  }

  Energy asSpent() {
    return new Energy(percent, startPercent, flownS, gauge, voltage, homeS, true);
  }

  /** The rate that was measured, but never less than the mission's endurance implies. */
  double drainPerS(Mission mission) {
    Double enduranceS = mission.fleet().enduranceS();
    if (enduranceS != null) {
      return Math.max(gauge.drainPerS, 100 / enduranceS);
    }
    return gauge.drainPerS > 0 ? gauge.drainPerS : 100 / CAUTIOUS_ENDURANCE_S;
  }

  /** How long it can fly until only {@code keptPercent} is left. */
  double lastsS(Mission mission, double keptPercent) {
    return (percent - keptPercent) / drainPerS(mission);
  }

  /** How long the battery lets it stay out, if the way home will then take {@code wayS}. */
  double batteryLeftS(Mission mission, double wayS) {
    double keptPercent = mission.flight().reservePercent() + ShiftPlan.SPARE_PERCENT;
    return lastsS(mission, keptPercent) - ShiftPlan.HOME_MARGIN * wayS;
  }

  /** The same by the mission's limit on the length of a flight. */
  double timeLeftS(Mission mission, double wayS) {
    Double mostS = mission.flight().maxFlightS();
    return mostS == null ? Double.POSITIVE_INFINITY : mostS - flownS - ShiftPlan.HOME_MARGIN * wayS;
  }
}

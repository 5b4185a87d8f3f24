package dpss.onboard.flight;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dpss.onboard.mission.FlightPlan;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.support.text.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Watches one flight for reasons to stop patrolling. docs/failsafes.md has the table. */
final class Failsafes {
  /** A tick that comes this long after the one before is a stall. */
  static final double STALL_S = 0.5;

  private static final int MAX_STALLS_PER_MINUTE = 5;
  private static final double SLOWEST_DESCENT_MPS = 0.6;
  private static final double USUAL_ENDURANCE_S = 900;

  /** Battery readings are whole percents, so a rate needs a few of them. */
  private static final double ENOUGH_PERCENT = 5;

  /** Corners and wind on the way home. */
  private static final double HOME_MARGIN = 1.25;

  private final Aircraft aircraft;
  private final FlightPlan rules;
  private final long tookOffBootMs;
  private final Deque<Long> stallsUs = new ArrayDeque<>();
  private @Nullable Reading firstBattery;
  private @Nullable Long poorSinceUs;
  private @Nullable Long brokerGoneUs;
  private @Nullable Trigger spent;

  private record Reading(long timeUs, double percent) {}

  /** What to do, from the mildest to the gravest. */
  enum Response {
    HOLD,
    RETURN,
    AUTOPILOT_RETURN,
    LAND
  }

  /** {@code kind} is the event's keyword. */
  record Trigger(Response response, String kind, String text) {}

  Failsafes(Aircraft aircraft, long tookOffBootMs) {
    this.aircraft = aircraft;
    this.tookOffBootMs = tookOffBootMs;
    rules = aircraft.mission().flight();
  }

  void noteStall(long nowUs) {
    stallsUs.removeIf(stallUs -> nowUs - stallUs > 60e6);
    stallsUs.add(nowUs);
  }

  /** Why this flight can only end now, whatever the operator says; null if it may go on. */
  @Nullable Trigger spent() {
    return spent;
  }

  /** The gravest reason, or null. */
  @Nullable Trigger check(VehicleState vehicle, Route route, boolean brokerUp, long nowUs) {
    String trouble = vehicle.positionTrouble();
    poorSinceUs = trouble == null ? null : requireNonNullElse(poorSinceUs, nowUs);
    brokerGoneUs = brokerUp ? null : requireNonNullElse(brokerGoneUs, nowUs);
    if (poorSinceUs != null) {
      return nowUs - poorSinceUs > rules.positionTimeoutS() * 1e6
          ? new Trigger(
              Response.LAND,
              "position-lost",
              "Landing here: " + trouble + ", and it has not come back.")
          : new Trigger(Response.HOLD, "position-poor", "Holding: " + trouble + ".");
    }
    VehicleState.Position position = requireNonNull(vehicle.position());
    if (route.asideM(position) > rules.corridorM()) {
      String text =
          Text.format(
              "It is %.0f m off its route. The autopilot takes it home.", route.asideM(position));
      return new Trigger(Response.AUTOPILOT_RETURN, "corridor", text);
    }
    if (stallsUs.size() >= MAX_STALLS_PER_MINUTE) {
      return new Trigger(
          Response.AUTOPILOT_RETURN,
          "late-loop",
          "The loop keeps stalling. The autopilot takes it home.");
    }
    if (spent == null) {
      spent = endurance(vehicle.batteryPercent(), position, homeS(route), nowUs);
    }
    return spent != null ? spent : withoutBroker(nowUs);
  }

  private @Nullable Trigger withoutBroker(long nowUs) {
    Double limitS = rules.returnWithoutBrokerS();
    if (limitS == null || brokerGoneUs == null || nowUs - brokerGoneUs <= limitS * 1e6) {
      return null;
    }
    return new Trigger(
        Response.RETURN, "broker-lost", Text.format("Returning: no broker for %.0f s.", limitS));
  }

  private @Nullable Trigger endurance(
      @Nullable Double percent, VehicleState.Position position, double homeS, long nowUs) {
    Double maxS = rules.maxFlightS();
    if (maxS != null && (position.bootMs() - tookOffBootMs) / 1e3 + homeS >= maxS) {
      return new Trigger(
          Response.RETURN,
          "flight-time",
          Text.format("Returning, to land within the mission's %.0f s.", maxS));
    }
    if (percent != null
        && percent <= rules.reservePercent() + percentPerS(percent, nowUs) * homeS) {
      String text =
          Text.format(
              "Returning: the battery is at %.0f%%, and home is %.0f s away.", percent, homeS);
      return new Trigger(Response.RETURN, "low-battery", text);
    }
    return null;
  }

  private double percentPerS(double percent, long nowUs) {
    firstBattery = requireNonNullElse(firstBattery, new Reading(nowUs, percent));
    double usedPercent = firstBattery.percent() - percent;
    if (usedPercent < ENOUGH_PERCENT) {
      return 100 / requireNonNullElse(aircraft.mission().fleet().enduranceS(), USUAL_ENDURANCE_S);
    }
    return usedPercent / ((nowUs - firstBattery.timeUs()) / 1e6);
  }

  private double homeS(Route route) {
    return HOME_MARGIN * route.homeM() / aircraft.mission().fleet().speedMps()
        + aircraft.layerM() / SLOWEST_DESCENT_MPS;
  }
}

package dpss.ground.replay.recording;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.replay.recording.audit.ControlAudit;
import dpss.ground.replay.recording.ticks.AircraftState;
import dpss.onboard.geo.Fix;
import dpss.onboard.mission.Setting;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.FlightInputs;
import dpss.onboard.port.log.FlightOutputs;
import dpss.onboard.port.log.Header;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Status;
import dpss.onboard.port.log.Tick;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows one log's flight from pad to pad. Where ticks hold nothing of the supervisor, as in
 * telemetry and the logs of release 1, it goes by the last status.
 */
final class FlightDigest {
  /** With nothing but a height to go by, an aircraft this low is on the ground. */
  private static final double GROUNDED_M = 1;

  /** The orders that the aircraft followed. */
  final List<Taken> orders = new ArrayList<>();

  final ControlAudit control = new ControlAudit();

  private final int uav;
  private Stage stage;
  private boolean airborne;
  private int batteryPercent = AircraftState.UNKNOWN;
  private double padM;
  private boolean supervised;

  record Taken(long timeUs, Order order) {}

  FlightDigest(Header header) {
    uav = header.uav();
    airborne = header.setting() == Setting.SIMULATION;
    stage = airborne ? Stage.PATROL : Stage.PREFLIGHT;
  }

  boolean airborne() {
    return airborne;
  }

  AircraftState after(Tick tick) {
    FlightInputs sensed = tick.sensed();
    FlightOutputs decided = tick.decided();
    if (sensed == null || decided == null) {
      airborne |= tick.outputs() != null;
      return byStatus();
    }
    supervised = true;
    stage = decided.stage();
    VehicleState vehicle = sensed.vehicle();
    if (vehicle != null && vehicle.linkUp()) {
      airborne = vehicle.armed() && requireNonNullElse(vehicle.airborne(), airborne);
      note(vehicle.batteryPercent());
    } else {
      airborne |= flies(stage);
    }
    if (sensed.order() != null && decided.refusal() == null) {
      orders.add(new Taken(tick.timeUs(), sensed.order()));
    }
    control.accept(tick.timeUs(), sensed, decided);
    boolean paused = decided.givingWay() || decided.demand().setpoint() == null;
    int ruleNumber = requireNonNullElse(decided.place(), uav);
    return new AircraftState(stage, airborne, paused, uav, ruleNumber, batteryPercent);
  }

  private AircraftState byStatus() {
    return new AircraftState(stage, airborne, false, uav, uav, batteryPercent);
  }

  /** What a status adds to the tick before it; null if that tick says it all. */
  @Nullable AircraftState after(Status status) {
    if (supervised) {
      return null;
    }
    stage = status.stage();
    note(status.batteryPercent());
    Fix fix = status.fix();
    if (stage == Stage.WAITING && fix != null) {
      padM = fix.altitudeM();
    }
    boolean stageTells = stage != Stage.RELEASED && stage != Stage.PREFLIGHT;
    if (stageTells) {
      airborne = stage == Stage.TAKING_OFF || flies(stage);
    } else if (stage == Stage.RELEASED && fix != null) {
      airborne = fix.altitudeM() > padM + GROUNDED_M;
    }
    return byStatus();
  }

  private static boolean flies(Stage stage) {
    return switch (stage) {
      case JOINING, PATROL, HOLD, RETURNING, LANDING -> true;
      default -> false;
    };
  }

  private void note(@Nullable Double percent) {
    batteryPercent =
        percent == null ? AircraftState.UNKNOWN : (int) Math.max(0, Math.min(100, percent));
  }
}

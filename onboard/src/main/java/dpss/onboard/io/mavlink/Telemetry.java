package dpss.onboard.io.mavlink;

import static java.util.Objects.requireNonNull;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.port.log.Status;
import io.dronefleet.mavlink.common.ExtendedSysState;
import io.dronefleet.mavlink.common.GlobalPositionInt;
import io.dronefleet.mavlink.common.GpsRawInt;
import io.dronefleet.mavlink.common.HomePosition;
import io.dronefleet.mavlink.common.MavLandedState;
import io.dronefleet.mavlink.common.ParamValue;
import io.dronefleet.mavlink.common.SysStatus;
import io.dronefleet.mavlink.common.SystemTime;
import io.dronefleet.mavlink.minimal.Heartbeat;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns the messages of one autopilot into a {@link VehicleState}. */
final class Telemetry {
  private static final double FOREVER = Double.MAX_VALUE;
  private static final double STREAM_TIMEOUT_S = 3;
  private static final int ARMED = 128;
  private static final int READY_TO_ARM = 0x1000_0000;
  private static final int UNKNOWN = 65_535;
  private static final int UNKNOWN_SATELLITES = 255;

  /** An autopilot without GPS time counts from 1970. */
  private static final long YEAR_2020_US = 1_577_836_800_000_000L;

  /** How much slower than ours the autopilot's clock may run; a busy simulator's does. */
  private static final double SLOW_CLOCK_SHARE = 0.2;

  final Firmware firmware;
  final Latest latest = new Latest();
  private final Map<String, Double> parameters = new TreeMap<>();

  /** The least that our clock has been ahead of a position's own stamp: any more is delay. */
  private double leastLagS = Double.POSITIVE_INFINITY;

  private double delayS;
  private long lastBootMs;

  Telemetry(Firmware firmware) {
    this.firmware = firmware;
  }

  void hear(Object message, long nowUs) {
    if (message instanceof ParamValue value && firmware.parameters.contains(value.paramId())) {
      parameters.put(value.paramId(), firmware.parameter(value));
    } else if (message instanceof GlobalPositionInt position) {
      double lagS = nowUs / 1e6 - position.timeBootMs() / 1e3;
      double allowedS = leastLagS + SLOW_CLOCK_SHARE * latest.ageS(GlobalPositionInt.class, nowUs);
      leastLagS = position.timeBootMs() < lastBootMs ? lagS : Math.min(lagS, allowedS);
      delayS = lagS - leastLagS;
      lastBootMs = position.timeBootMs();
    }
    latest.put(message, nowUs);
  }

  Map<String, Double> parameters() {
    return Collections.unmodifiableMap(parameters);
  }

  boolean knows(String parameter) {
    return parameters.containsKey(parameter);
  }

  VehicleState state(long nowUs, @Nullable String refusal) {
    Heartbeat heartbeat = requireNonNull(latest.get(Heartbeat.class, nowUs, FOREVER));
    SysStatus system = latest.get(SysStatus.class, nowUs, STREAM_TIMEOUT_S);
    HomePosition home = latest.get(HomePosition.class, nowUs, FOREVER);
    return new VehicleState(
        firmware.kind,
        latest.ageS(Heartbeat.class, nowUs),
        latest.ageS(Heartbeat.class, nowUs) > 3 ? 3 : 0,
        firmware.mode(heartbeat.customMode()),
        heartbeat.customMode(),
        (heartbeat.baseMode().value() & ARMED) != 0,
        airborne(nowUs),
        system != null && (system.onboardControlSensorsHealth().value() & READY_TO_ARM) != 0,
        position(nowUs),
        home == null
            ? null
            : new VehicleState.Home(
                place(home.latitude(), home.longitude()), home.altitude() / 1e3),
        gps(nowUs),
        gpsClockUs(nowUs),
        system == null || system.batteryRemaining() < 0
            ? null
            : Double.valueOf(system.batteryRemaining()),
        system == null || system.voltageBattery() % UNKNOWN == 0
            ? null
            : Double.valueOf(system.voltageBattery() / 1e3),
        refusal);
  }

  private @Nullable Boolean airborne(long nowUs) {
    ExtendedSysState state = latest.get(ExtendedSysState.class, nowUs, FOREVER);
    if (state == null || state.landedState().entry() == MavLandedState.MAV_LANDED_STATE_UNDEFINED) {
      return null;
    }
    return state.landedState().entry() != MavLandedState.MAV_LANDED_STATE_ON_GROUND;
  }

  private VehicleState.@Nullable Position position(long nowUs) {
    GlobalPositionInt position = latest.get(GlobalPositionInt.class, nowUs, FOREVER);
    // ArduCopter sends zeros until it has a fix.
    if (position == null || (position.lat() == 0 && position.lon() == 0)) {
      return null;
    }
    return new VehicleState.Position(
        place(position.lat(), position.lon()),
        position.alt() / 1e3,
        position.relativeAlt() / 1e3,
        new Offset(position.vy() / 1e2, position.vx() / 1e2),
        -position.vz() / 1e2,
        position.hdg() == UNKNOWN ? null : Double.valueOf(position.hdg() / 1e2),
        latest.ageS(GlobalPositionInt.class, nowUs) + delayS,
        position.timeBootMs());
  }

  private Status.@Nullable Gps gps(long nowUs) {
    GpsRawInt gps = latest.get(GpsRawInt.class, nowUs, STREAM_TIMEOUT_S);
    if (gps == null) {
      return null;
    }
    return new Status.Gps(
        gps.fixType().value(),
        gps.satellitesVisible() == UNKNOWN_SATELLITES ? null : gps.satellitesVisible(),
        gps.hAcc() == 0 ? null : gps.hAcc() / 1e3);
  }

  private @Nullable Long gpsClockUs(long nowUs) {
    SystemTime time = latest.get(SystemTime.class, nowUs, STREAM_TIMEOUT_S);
    if (time == null || time.timeUnixUsec().longValue() < YEAR_2020_US) {
      return null;
    }
    return time.timeUnixUsec().longValue() + Math.round(latest.ageS(SystemTime.class, nowUs) * 1e6);
  }

  private static GeoPoint place(int latitudeE7, int longitudeE7) {
    return new GeoPoint(latitudeE7 / 1e7, longitudeE7 / 1e7);
  }
}

package dpss.onboard.io.mavlink;

import static java.util.Objects.requireNonNull;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.port.log.Status;
import io.dronefleet.mavlink.common.Attitude;
import io.dronefleet.mavlink.common.ExtendedSysState;
import io.dronefleet.mavlink.common.GlobalPositionInt;
import io.dronefleet.mavlink.common.Gps2Raw;
import io.dronefleet.mavlink.common.GpsRawInt;
import io.dronefleet.mavlink.common.HomePosition;
import io.dronefleet.mavlink.common.MavLandedState;
import io.dronefleet.mavlink.common.ParamValue;
import io.dronefleet.mavlink.common.SysStatus;
import io.dronefleet.mavlink.common.SystemTime;
import io.dronefleet.mavlink.minimal.Heartbeat;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns the messages of one autopilot into a {@link VehicleState}. */
final class Telemetry {
  private static final double STREAM_TIMEOUT_S = 3;
  private static final int ARMED = 128;
  private static final int READY_TO_ARM = 0x1000_0000;
  private static final int UNKNOWN = 65_535;

  /** An autopilot without GPS time counts from 1970. */
  private static final long YEAR_2020_US = 1_577_836_800_000_000L;

  /** How much slower than ours the autopilot's clock may run; a busy simulator's does. */
  private static final double SLOW_CLOCK_SHARE = 0.2;

  /** A smaller step back of its clock is only a message that was overtaken. */
  private static final long REBOOT_STEP_MS = 2_000;

  final Firmware firmware;
  final Latest<Heartbeat> heartbeat = new Latest<>();
  final Latest<GlobalPositionInt> position = new Latest<>();
  final Latest<Boolean> airborne = new Latest<>();
  final Latest<Status.Gps> firstGps = new Latest<>();
  final Latest<Status.Gps> secondGps = new Latest<>();
  final Latest<SysStatus> system = new Latest<>();
  final Latest<VehicleState.Home> home = new Latest<>();
  final Latest<Long> unixTimeUs = new Latest<>();

  /** Nothing is decided by it, but log viewers need it to draw a flight. */
  final Latest<Attitude> attitude = new Latest<>();

  private Map<String, Double> parameters = Map.of();
  private VehicleState.Mode mode = VehicleState.Mode.OTHER;

  /** The least that our clock has been ahead of a position's own stamp: any more is delay. */
  private double leastLagS = Double.POSITIVE_INFINITY;

  private double delayS;
  private long lastBootMs;
  private int reboots;

  Telemetry(Firmware firmware) {
    this.firmware = firmware;
  }

  void hear(Object message, long nowUs) {
    if (message instanceof GlobalPositionInt estimate) {
      hearPosition(estimate, nowUs);
    } else if (message instanceof Heartbeat beat) {
      heartbeat.put(beat, nowUs);
      mode = firmware.mode(beat.customMode());
    } else if (message instanceof ExtendedSysState state) {
      airborne.put(isAirborne(state.landedState().entry()), nowUs);
    } else if (message instanceof GpsRawInt gps) {
      firstGps.put(Receivers.quality(gps), nowUs);
    } else if (message instanceof Gps2Raw gps) {
      secondGps.put(Receivers.quality(gps), nowUs);
    } else if (message instanceof SysStatus status) {
      system.put(status, nowUs);
    } else if (message instanceof HomePosition place) {
      home.put(homeOf(place), nowUs);
    } else if (message instanceof SystemTime time) {
      watchClock(time.timeBootMs());
      long unixUs = time.timeUnixUsec().longValue();
      unixTimeUs.put(unixUs < YEAR_2020_US ? null : Long.valueOf(unixUs), nowUs);
    } else if (message instanceof Attitude angles) {
      attitude.put(angles, nowUs);
    } else if (message instanceof ParamValue value) {
      hearParameter(value);
    }
  }

  private void hearPosition(GlobalPositionInt estimate, long nowUs) {
    watchClock(estimate.timeBootMs());
    double lagS = nowUs / 1e6 - estimate.timeBootMs() / 1e3;
    leastLagS = Math.min(lagS, leastLagS + SLOW_CLOCK_SHARE * position.ageS(nowUs));
    delayS = lagS - leastLagS;
    position.put(estimate, nowUs);
  }

  /** The map is replaced only when a value changes, so a reader can tell by its identity. */
  private void hearParameter(ParamValue message) {
    String name = message.paramId();
    Double value = firmware.parameter(message);
    if (Double.isFinite(value)
        && !value.equals(parameters.get(name))
        && firmware.parameters.contains(name)) {
      Map<String, Double> changed = new TreeMap<>(parameters);
      changed.put(name, value);
      parameters = Collections.unmodifiableMap(changed);
    }
  }

  /** After a reboot it may stand elsewhere, with another battery and other parameters. */
  private void watchClock(long bootMs) {
    if (bootMs == 0) {
      return; // The sender did not fill the field in.
    }
    if (bootMs < lastBootMs - REBOOT_STEP_MS) {
      reboots++;
      parameters = Map.of();
      List.of(position, airborne, firstGps, secondGps, system, home, unixTimeUs)
          .forEach(Latest::forget);
    }
    lastBootMs = bootMs;
  }

  /** How often its clock has been seen to start again. */
  int reboots() {
    return reboots;
  }

  Map<String, Double> parameters() {
    return parameters;
  }

  VehicleState state(long nowUs, double answerAgeS, @Nullable String refusal) {
    Heartbeat beat = requireNonNull(heartbeat.get());
    SysStatus status = system.get(nowUs, STREAM_TIMEOUT_S);
    return new VehicleState(
        firmware.kind,
        inWholeMs(heartbeat.ageS(nowUs)),
        inWholeMs(answerAgeS),
        mode,
        beat.customMode(),
        (beat.baseMode().value() & ARMED) != 0,
        airborne.get(),
        status != null && (status.onboardControlSensorsHealth().value() & READY_TO_ARM) != 0,
        positionAt(nowUs),
        home.get(),
        Receivers.better(
            firstGps.get(nowUs, STREAM_TIMEOUT_S), secondGps.get(nowUs, STREAM_TIMEOUT_S)),
        gpsClockUs(nowUs),
        status == null || status.batteryRemaining() < 0
            ? null
            : Double.valueOf(status.batteryRemaining()),
        status == null || status.voltageBattery() % UNKNOWN == 0
            ? null
            : Double.valueOf(status.voltageBattery() / 1e3),
        refusal);
  }

  private static @Nullable Boolean isAirborne(@Nullable MavLandedState state) {
    if (state == null || state == MavLandedState.MAV_LANDED_STATE_UNDEFINED) {
      return null;
    }
    return state != MavLandedState.MAV_LANDED_STATE_ON_GROUND;
  }

  private VehicleState.@Nullable Position positionAt(long nowUs) {
    GlobalPositionInt estimate = position.get();
    GeoPoint place = estimate == null ? null : place(estimate.lat(), estimate.lon());
    if (estimate == null || place == null) {
      return null;
    }
    return new VehicleState.Position(
        place,
        estimate.alt() / 1e3,
        estimate.relativeAlt() / 1e3,
        new Offset(estimate.vy() / 1e2, estimate.vx() / 1e2),
        -estimate.vz() / 1e2,
        estimate.hdg() == UNKNOWN ? null : Double.valueOf(estimate.hdg() / 1e2),
        inWholeMs(position.ageS(nowUs) + delayS),
        estimate.timeBootMs());
  }

  private static VehicleState.@Nullable Home homeOf(HomePosition message) {
    GeoPoint place = place(message.latitude(), message.longitude());
    return place == null ? null : new VehicleState.Home(place, message.altitude() / 1e3);
  }

  private @Nullable Long gpsClockUs(long nowUs) {
    Long toldUs = unixTimeUs.get(nowUs, STREAM_TIMEOUT_S);
    return toldUs == null ? null : Long.valueOf(toldUs + Math.round(unixTimeUs.ageS(nowUs) * 1e6));
  }

  /** Null for 0,0, which ArduCopter sends while it has no fix, and for what is not on Earth. */
  private static @Nullable GeoPoint place(int latitudeE7, int longitudeE7) {
    double latitude = latitudeE7 / 1e7;
    double longitude = longitudeE7 / 1e7;
    boolean unknown = latitudeE7 == 0 && longitudeE7 == 0;
    return unknown || Math.abs(latitude) > 90 || Math.abs(longitude) > 180
        ? null
        : new GeoPoint(latitude, longitude);
  }

  /** Every state is logged, and further digits would only make the log larger. */
  private static double inWholeMs(double timeS) {
    return Math.round(timeS * 1e3) / 1e3;
  }
}

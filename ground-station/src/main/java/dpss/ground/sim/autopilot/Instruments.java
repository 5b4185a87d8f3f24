package dpss.ground.sim.autopilot;

import dpss.ground.sim.vehicle.Airframe;
import dpss.ground.sim.vehicle.Site;
import dpss.onboard.geo.GeoPoint;
import io.dronefleet.mavlink.common.Attitude;
import io.dronefleet.mavlink.common.ExtendedSysState;
import io.dronefleet.mavlink.common.GlobalPositionInt;
import io.dronefleet.mavlink.common.GpsFixType;
import io.dronefleet.mavlink.common.GpsRawInt;
import io.dronefleet.mavlink.common.HomePosition;
import io.dronefleet.mavlink.common.MavLandedState;
import io.dronefleet.mavlink.common.MavSysStatusSensor;
import io.dronefleet.mavlink.common.SysStatus;
import io.dronefleet.mavlink.common.SystemTime;
import io.dronefleet.mavlink.minimal.Heartbeat;
import io.dronefleet.mavlink.minimal.MavAutopilot;
import io.dronefleet.mavlink.minimal.MavModeFlag;
import io.dronefleet.mavlink.minimal.MavState;
import io.dronefleet.mavlink.minimal.MavType;
import io.dronefleet.mavlink.util.EnumValue;
import java.math.BigInteger;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The telemetry messages of an emulated autopilot. */
final class Instruments {
  static final int HEARTBEAT = 0;
  private static final int SYS_STATUS = 1;
  private static final int SYSTEM_TIME = 2;
  private static final int GPS_RAW_INT = 24;
  private static final int ATTITUDE = 30;
  private static final int GLOBAL_POSITION_INT = 33;
  private static final int HOME_POSITION = 242;
  private static final int EXTENDED_SYS_STATE = 245;

  private static final int CUSTOM_MODE = 1;
  private static final int ARMED_FLAG = 128;
  private static final int READY_FLAG = 0x1000_0000;

  // The library makes each of these by reflection, which would cost more than the rest of a tick.
  private static final EnumValue<MavType> QUADROTOR = EnumValue.of(MavType.MAV_TYPE_QUADROTOR);
  private static final EnumValue<MavModeFlag> DISARMED =
      EnumValue.create(MavModeFlag.class, CUSTOM_MODE);
  private static final EnumValue<MavModeFlag> ARMED =
      EnumValue.create(MavModeFlag.class, CUSTOM_MODE | ARMED_FLAG);
  private static final EnumValue<MavState> ACTIVE = EnumValue.of(MavState.MAV_STATE_ACTIVE);
  private static final EnumValue<MavState> STANDBY = EnumValue.of(MavState.MAV_STATE_STANDBY);
  private static final EnumValue<MavSysStatusSensor> READY =
      EnumValue.create(MavSysStatusSensor.class, READY_FLAG);
  private static final EnumValue<MavSysStatusSensor> NOT_READY =
      EnumValue.create(MavSysStatusSensor.class, 0);
  private static final EnumValue<GpsFixType> FIX = EnumValue.of(GpsFixType.GPS_FIX_TYPE_3D_FIX);
  private static final EnumValue<GpsFixType> NO_FIX = EnumValue.of(GpsFixType.GPS_FIX_TYPE_NO_FIX);
  private static final EnumValue<MavLandedState> ON_GROUND =
      EnumValue.of(MavLandedState.MAV_LANDED_STATE_ON_GROUND);
  private static final EnumValue<MavLandedState> IN_AIR =
      EnumValue.of(MavLandedState.MAV_LANDED_STATE_IN_AIR);

  private final Firmware firmware;
  private final EnumValue<MavAutopilot> maker;
  private final long bootUnixMs;

  Instruments(Firmware firmware, Instant boot) {
    this.firmware = firmware;
    maker = EnumValue.of(firmware.maker());
    bootUnixMs = boot.toEpochMilli();
  }

  /** The message with that id, or null if it is not emulated or there is nothing to tell yet. */
  @Nullable Object read(int id) {
    return switch (id) {
      case HEARTBEAT -> heartbeat();
      case SYS_STATUS -> system();
      case SYSTEM_TIME -> firmware.ready ? time() : null;
      case GPS_RAW_INT -> gps();
      case ATTITUDE -> attitude();
      case GLOBAL_POSITION_INT -> position();
      case HOME_POSITION -> firmware.ready ? home() : null;
      case EXTENDED_SYS_STATE -> landed();
      default -> null;
    };
  }

  private Heartbeat heartbeat() {
    return Heartbeat.builder()
        .type(QUADROTOR)
        .autopilot(maker)
        .baseMode(firmware.armed ? ARMED : DISARMED)
        .customMode(firmware.mode())
        .systemStatus(firmware.armed ? ACTIVE : STANDBY)
        .mavlinkVersion(3)
        .build();
  }

  private SysStatus system() {
    return SysStatus.builder()
        .onboardControlSensorsHealth(firmware.readyToArm() ? READY : NOT_READY)
        .voltageBattery(scaled(firmware.vehicle.battery().volts(), 1e3))
        .currentBattery(-1)
        .batteryRemaining((int) Math.round(firmware.batteryPercent()))
        .build();
  }

  private SystemTime time() {
    BigInteger unixUs = BigInteger.valueOf((bootUnixMs + bootMs()) * 1_000);
    return SystemTime.builder().timeUnixUsec(unixUs).timeBootMs(bootMs()).build();
  }

  /** It never leans. */
  private Attitude attitude() {
    double yawRad = Math.toRadians(Math.IEEEremainder(firmware.airframe.yawDeg(), 360));
    return Attitude.builder().timeBootMs(bootMs()).yaw((float) yawRad).build();
  }

  private GpsRawInt gps() {
    boolean fix = firmware.ready && firmware.vehicle.estimator().gpsWorks();
    return GpsRawInt.builder()
        .timeUsec(BigInteger.valueOf(bootMs() * 1_000))
        .fixType(fix ? FIX : NO_FIX)
        .satellitesVisible(fix ? 14 : 0)
        .hAcc(fix ? 600 : 0)
        .build();
  }

  /** Before it has a position ArduCopter sends zeros, and PX4 nothing. Without GPS both go on. */
  private @Nullable GlobalPositionInt position() {
    GlobalPositionInt.Builder position = GlobalPositionInt.builder().timeBootMs(bootMs());
    if (!firmware.ready) {
      return firmware instanceof ArduCopter ? position.build() : null;
    }
    Airframe airframe = firmware.airframe;
    Site site = firmware.vehicle.site();
    GeoPoint place = site.placeOf(firmware.vehicle.estimator().place());
    double heightM = firmware.vehicle.estimator().heightM();
    return position
        .lat(scaled(place.latitude(), 1e7))
        .lon(scaled(place.longitude(), 1e7))
        .alt(scaled(site.amslM() + heightM, 1e3))
        .relativeAlt(scaled(heightM - firmware.home.heightM(), 1e3))
        .vx(scaled(airframe.velocityMps().northM(), 1e2))
        .vy(scaled(airframe.velocityMps().eastM(), 1e2))
        .vz(scaled(-airframe.climbMps(), 1e2))
        .hdg(scaled(airframe.yawDeg(), 1e2) % 36_000)
        .build();
  }

  private HomePosition home() {
    Site site = firmware.vehicle.site();
    GeoPoint place = site.placeOf(firmware.home.place());
    return HomePosition.builder()
        .latitude(scaled(place.latitude(), 1e7))
        .longitude(scaled(place.longitude(), 1e7))
        .altitude(scaled(site.amslM() + firmware.home.heightM(), 1e3))
        .build();
  }

  private ExtendedSysState landed() {
    return ExtendedSysState.builder()
        .landedState(firmware.airframe.onGround() ? ON_GROUND : IN_AIR)
        .build();
  }

  private long bootMs() {
    return Math.round(firmware.timeS * 1_000);
  }

  private static int scaled(double value, double factor) {
    return (int) Math.round(value * factor);
  }
}

package dpss.ground.sim.autopilot;

import dpss.onboard.geo.GeoPoint;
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
import io.dronefleet.mavlink.minimal.MavModeFlag;
import io.dronefleet.mavlink.minimal.MavState;
import io.dronefleet.mavlink.minimal.MavType;
import io.dronefleet.mavlink.util.EnumValue;
import java.math.BigInteger;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The telemetry messages of an emulated autopilot. */
final class Instruments {
  /** Its GPS time at boot. */
  private static final Instant BOOT = Instant.parse("2026-01-01T12:00:00Z");

  private static final int CUSTOM_MODE = 1;
  private static final int ARMED = 128;
  private static final int READY_TO_ARM = 0x1000_0000;

  private final Firmware firmware;
  double batteryPercent = 100;
  boolean gpsWorks = true;

  Instruments(Firmware firmware) {
    this.firmware = firmware;
  }

  /** The message with that id, or null if it is not emulated or there is nothing to tell yet. */
  @Nullable Object read(int id) {
    return switch (id) {
      case 0 -> heartbeat();
      case 1 -> system();
      case 2 -> firmware.ready ? time() : null;
      case 24 -> gps();
      case 33 -> position();
      case 242 -> firmware.ready ? home() : null;
      case 245 -> landed();
      default -> null;
    };
  }

  private Heartbeat heartbeat() {
    return Heartbeat.builder()
        .type(MavType.MAV_TYPE_QUADROTOR)
        .autopilot(firmware.maker())
        .baseMode(EnumValue.create(MavModeFlag.class, CUSTOM_MODE | (firmware.armed ? ARMED : 0)))
        .customMode(firmware.mode())
        .systemStatus(firmware.armed ? MavState.MAV_STATE_ACTIVE : MavState.MAV_STATE_STANDBY)
        .mavlinkVersion(3)
        .build();
  }

  private SysStatus system() {
    return SysStatus.builder()
        .onboardControlSensorsHealth(
            EnumValue.create(MavSysStatusSensor.class, firmware.readyToArm() ? READY_TO_ARM : 0))
        .batteryRemaining((int) Math.max(0, Math.ceil(batteryPercent)))
        .build();
  }

  private SystemTime time() {
    BigInteger unixUs = BigInteger.valueOf((BOOT.toEpochMilli() + bootMs()) * 1_000);
    return SystemTime.builder().timeUnixUsec(unixUs).timeBootMs(bootMs()).build();
  }

  private GpsRawInt gps() {
    boolean fix = firmware.ready && gpsWorks;
    return GpsRawInt.builder()
        .timeUsec(BigInteger.valueOf(bootMs() * 1_000))
        .fixType(fix ? GpsFixType.GPS_FIX_TYPE_3D_FIX : GpsFixType.GPS_FIX_TYPE_NO_FIX)
        .satellitesVisible(fix ? 14 : 0)
        .hAcc(fix ? 600 : 0)
        .build();
  }

  /** Before it has a position ArduCopter sends zeros, and PX4 nothing. */
  private @Nullable GlobalPositionInt position() {
    GlobalPositionInt.Builder position = GlobalPositionInt.builder().timeBootMs(bootMs());
    if (!firmware.ready) {
      return firmware instanceof ArduCopter ? position.build() : null;
    }
    Airframe airframe = firmware.airframe;
    GeoPoint place = firmware.pad.place().plus(airframe.place);
    return position
        .lat(scaled(place.latitude(), 1e7))
        .lon(scaled(place.longitude(), 1e7))
        .alt(scaled(firmware.pad.amslM() + airframe.heightM, 1e3))
        .relativeAlt(scaled(airframe.heightM, 1e3))
        .vx(scaled(airframe.velocityMps.northM(), 1e2))
        .vy(scaled(airframe.velocityMps.eastM(), 1e2))
        .vz(scaled(-airframe.climbMps, 1e2))
        .build();
  }

  private HomePosition home() {
    Pad pad = firmware.pad;
    return HomePosition.builder()
        .latitude(scaled(pad.place().latitude(), 1e7))
        .longitude(scaled(pad.place().longitude(), 1e7))
        .altitude(scaled(pad.amslM(), 1e3))
        .build();
  }

  private ExtendedSysState landed() {
    boolean onGround = firmware.airframe.onGround();
    return ExtendedSysState.builder()
        .landedState(
            onGround
                ? MavLandedState.MAV_LANDED_STATE_ON_GROUND
                : MavLandedState.MAV_LANDED_STATE_IN_AIR)
        .build();
  }

  private long bootMs() {
    return Math.round(firmware.timeS * 1_000);
  }

  private static int scaled(double value, double factor) {
    return (int) Math.round(value * factor);
  }
}

package dpss.ground.sim.autopilot;

import dpss.ground.sim.vehicle.Airframe;
import dpss.ground.sim.vehicle.Multirotor;
import dpss.ground.sim.vehicle.Site;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import io.dronefleet.mavlink.common.SetPositionTargetGlobalInt;
import io.dronefleet.mavlink.common.SetPositionTargetLocalNed;
import org.jspecify.annotations.Nullable;

/**
 * A set-point, on the site's plane and above the site. A part that its mask ignores is null or
 * zero.
 *
 * @param frame MAVLink's number of the frame that it came in
 */
record Target(
    double timeS,
    int frame,
    int mask,
    @Nullable Offset place,
    @Nullable Double heightM,
    Offset velocityMps,
    double climbMps,
    @Nullable Double yawDeg) {
  static final int POSITION_BITS = 0b111;
  static final int VELOCITY_BITS = 0b111_000;

  private static final int YAW_BIT = 1_024;
  private static final int GLOBAL = 0;
  private static final int GLOBAL_INT = 5;

  /** Null for any other message. A local frame counts from the pad. */
  static @Nullable Target of(Object message, Multirotor vehicle, Home home, double timeS) {
    Site site = vehicle.site();
    if (message instanceof SetPositionTargetLocalNed local) {
      return new Target(
              timeS,
              local.coordinateFrame().value(),
              local.typeMask().value(),
              site.offsetOf(vehicle.pad().place()).plus(new Offset(local.y(), local.x())),
              vehicle.pad().heightM() - local.z(),
              new Offset(local.vy(), local.vx()),
              -local.vz(),
              Math.toDegrees(local.yaw()))
          .masked();
    }
    if (message instanceof SetPositionTargetGlobalInt global) {
      int frame = global.coordinateFrame().value();
      boolean aboveSeaLevel = frame == GLOBAL || frame == GLOBAL_INT;
      return new Target(
              timeS,
              frame,
              global.typeMask().value(),
              site.offsetOf(new GeoPoint(global.latInt() / 1e7, global.lonInt() / 1e7)),
              global.alt() + (aboveSeaLevel ? -site.amslM() : home.heightM()),
              new Offset(global.vy(), global.vx()),
              -global.vz(),
              Math.toDegrees(global.yaw()))
          .masked();
    }
    return null;
  }

  /** One that asks it to stop where it is. */
  Target stop() {
    return new Target(timeS, frame, 0, null, null, Airframe.STILL, 0, null);
  }

  private Target masked() {
    return new Target(
        timeS,
        frame,
        mask,
        (mask & 0b11) == 0 ? place : null,
        (mask & 0b100) == 0 ? heightM : null,
        (mask & 0b11_000) == 0 ? velocityMps : Airframe.STILL,
        (mask & 0b100_000) == 0 ? climbMps : 0,
        (mask & YAW_BIT) == 0 ? yawDeg : null);
  }
}

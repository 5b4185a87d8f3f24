package dpss.ground.sim.autopilot;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import io.dronefleet.mavlink.common.SetPositionTargetGlobalInt;
import io.dronefleet.mavlink.common.SetPositionTargetLocalNed;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A set-point, counted from the pad. A part that its mask ignores is null.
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
    double climbMps) {
  static final int POSITION_BITS = 0b111;
  static final int VELOCITY_BITS = 0b111_000;
  private static final Set<Integer> ABOVE_SEA_LEVEL = Set.of(0, 5);

  /** Null for any other message. */
  static @Nullable Target of(Object message, Pad pad, double timeS) {
    if (message instanceof SetPositionTargetLocalNed local) {
      Target all =
          new Target(
              timeS,
              local.coordinateFrame().value(),
              local.typeMask().value(),
              new Offset(local.y(), local.x()),
              (double) -local.z(),
              new Offset(local.vy(), local.vx()),
              -local.vz());
      return all.masked();
    }
    if (message instanceof SetPositionTargetGlobalInt global) {
      int frame = global.coordinateFrame().value();
      Offset place =
          pad.place().offsetTo(new GeoPoint(global.latInt() / 1e7, global.lonInt() / 1e7));
      double heightM = global.alt() - (ABOVE_SEA_LEVEL.contains(frame) ? pad.amslM() : 0);
      return new Target(
              timeS,
              frame,
              global.typeMask().value(),
              place,
              heightM,
              new Offset(global.vy(), global.vx()),
              -global.vz())
          .masked();
    }
    return null;
  }

  private Target masked() {
    return new Target(
        timeS,
        frame,
        mask,
        (mask & 0b11) == 0 ? place : null,
        (mask & 0b100) == 0 ? heightM : null,
        (mask & 0b11_000) == 0 ? velocityMps : Airframe.STILL,
        (mask & 0b100_000) == 0 ? climbMps : 0);
  }

  /** One step of following it, with its position carried on by its velocity for {@code flownS}. */
  void follow(Airframe airframe, double flownS, boolean moving, double stepS) {
    Offset wantedMps = moving ? velocityMps : Airframe.STILL;
    double wantedClimbMps = moving ? climbMps : 0;
    if (place != null) {
      wantedMps = wantedMps.plus(airframe.towards(place.plus(velocityMps.times(flownS))));
    }
    if (heightM != null) {
      wantedClimbMps += airframe.climbTowards(heightM + climbMps * flownS);
    }
    airframe.fly(wantedMps, wantedClimbMps, stepS);
  }
}

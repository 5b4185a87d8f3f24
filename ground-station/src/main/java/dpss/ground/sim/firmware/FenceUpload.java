package dpss.ground.sim.firmware;

import dpss.onboard.geo.GeoPoint;
import io.dronefleet.mavlink.common.MavCmd;
import io.dronefleet.mavlink.common.MavFrame;
import io.dronefleet.mavlink.common.MavMissionResult;
import io.dronefleet.mavlink.common.MavMissionType;
import io.dronefleet.mavlink.common.MissionAck;
import io.dronefleet.mavlink.common.MissionCount;
import io.dronefleet.mavlink.common.MissionItemInt;
import io.dronefleet.mavlink.common.MissionRequest;
import io.dronefleet.mavlink.common.MissionRequestInt;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Loads a fence into an autopilot by MAVLink's mission protocol, as a ground station does. */
@SuppressWarnings("deprecation") // ArduCopter 4.6 still asks for an item with MISSION_REQUEST
final class FenceUpload {
  /** What an autopilot says during an upload. */
  static final List<Class<?>> MESSAGES =
      List.of(MissionRequest.class, MissionRequestInt.class, MissionAck.class);

  private static final MavMissionType FENCE = MavMissionType.MAV_MISSION_TYPE_FENCE;

  /** After this long without a request, the upload begins again. */
  private static final double QUIET_S = 3;

  private final int system;
  private final List<GeoPoint> vertices;
  private final Consumer<Object> out;
  private double dueS = Double.NEGATIVE_INFINITY;
  private @Nullable MavMissionResult result;

  FenceUpload(int system, List<GeoPoint> vertices, Consumer<Object> out) {
    this.system = system;
    this.vertices = vertices;
    this.out = out;
  }

  void work(double nowS) {
    if (!accepted() && nowS >= dueS) {
      dueS = nowS + QUIET_S;
      out.accept(
          MissionCount.builder()
              .targetSystem(system)
              .targetComponent(1)
              .count(vertices.size())
              .missionType(FENCE)
              .build());
    }
  }

  void hear(Object message, double nowS) {
    if (message instanceof MissionRequestInt request) {
      send(request.seq(), nowS);
    } else if (message instanceof MissionRequest request) {
      send(request.seq(), nowS);
    } else if (message instanceof MissionAck ack && !accepted()) {
      result = ack.type().entry();
    }
  }

  private void send(int index, double nowS) {
    if (index >= vertices.size()) {
      return;
    }
    dueS = nowS + QUIET_S;
    out.accept(
        MissionItemInt.builder()
            .targetSystem(system)
            .targetComponent(1)
            .seq(index)
            .frame(MavFrame.MAV_FRAME_GLOBAL)
            .command(MavCmd.MAV_CMD_NAV_FENCE_POLYGON_VERTEX_INCLUSION)
            .param1(vertices.size())
            .x((int) Math.round(vertices.get(index).latitude() * 1e7))
            .y((int) Math.round(vertices.get(index).longitude() * 1e7))
            .missionType(FENCE)
            .build());
  }

  boolean accepted() {
    return result == MavMissionResult.MAV_MISSION_ACCEPTED;
  }

  /** For a message, while it is not accepted. */
  String trouble() {
    return result == null ? "it has not taken the fence" : "it refuses the fence with " + result;
  }
}

package dpss.onboard.io.mavlink;

import io.dronefleet.mavlink.minimal.Heartbeat;
import io.dronefleet.mavlink.minimal.MavAutopilot;
import io.dronefleet.mavlink.minimal.MavModeFlag;
import io.dronefleet.mavlink.minimal.MavType;
import io.dronefleet.mavlink.util.EnumValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A link whose other end is the test. */
final class ScriptedChannel implements FrameChannel {
  final Deque<Frame> incoming = new ArrayDeque<>();
  final List<Frame> sent = new ArrayList<>();

  static Heartbeat heartbeat(MavType type, MavAutopilot autopilot, long mode) {
    return Heartbeat.builder()
        .type(type)
        .autopilot(autopilot)
        .customMode(mode)
        .baseMode(EnumValue.create(MavModeFlag.class, 1))
        .build();
  }

  static Frame arduCopter(long mode) {
    return new Frame(
        7,
        1,
        heartbeat(MavType.MAV_TYPE_QUADROTOR, MavAutopilot.MAV_AUTOPILOT_ARDUPILOTMEGA, mode));
  }

  <T> List<T> sent(Class<T> type) {
    return sent.stream().map(Frame::message).filter(type::isInstance).map(type::cast).toList();
  }

  @Override
  public Frame receive() {
    return incoming.poll();
  }

  @Override
  public void send(List<Frame> frames) {
    sent.addAll(frames);
  }

  @Override
  public String describe() {
    return "the test's link";
  }
}

package dpss.onboard.io.mavlink;

import io.dronefleet.mavlink.common.CommandLong;

/** One autopilot among all that share a link. */
record Address(int system, int component) {
  boolean sent(Frame frame) {
    return frame.system() == system && frame.component() == component;
  }

  CommandLong on(CommandLong.Builder command) {
    return command.targetSystem(system).targetComponent(component).build();
  }
}

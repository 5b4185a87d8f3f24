package dpss.ground.replay;

import dpss.ground.replay.evidence.FleetPeriod;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Mission;
import dpss.onboard.support.text.Text;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What went wrong between two periods, in a crew's words. */
final class Mishaps {
  private Mishaps() {}

  /** Empty if nothing did. {@code before} is null at the start. */
  static String between(Mission mission, @Nullable FleetPeriod before, FleetPeriod after) {
    for (Fault fault : after.faults()) {
      if (before == null || !before.faults().contains(fault)) {
        return describe(fault);
      }
    }
    List<Integer> were =
        before == null
            ? IntStream.range(0, mission.fleet().uavs()).boxed().toList()
            : before.uavs();
    for (int uav : were) {
      if (!after.uavs().contains(uav)) {
        return mission.hasReliefs()
            ? "place " + uav + " fell empty"
            : "UAV " + uav + " dropped out";
      }
    }
    boolean moved = before != null && !before.stretch().equals(after.stretch());
    return moved ? "the perimeter was changed" : "";
  }

  private static String describe(Fault fault) {
    String what =
        switch (fault.kind()) {
          case SENSOR_DEAD -> "'s sensor died";
          case SENSOR_STUCK -> "'s sensor stuck";
          case POSITION_LOST -> " lost its position";
          case LINK_DOWN -> " lost its radio link";
          case PROCESS_KILLED -> "'s program stopped";
          default -> " had a " + Text.keyword(fault.kind()).replace('-', ' ');
        };
    return "UAV " + fault.uav() + what;
  }
}

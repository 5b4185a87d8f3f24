package dpss.ground.replay;

import dpss.ground.replay.evidence.FleetPeriod;
import dpss.ground.replay.evidence.Timeline;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What went wrong in a patrol, in a crew's words. */
final class Mishaps {
  private final PatrolPlan plan;
  private final Timeline timeline;
  private final List<Mishap> inOrder = new ArrayList<>();

  /** {@code lastsInto} tells whether it is still at work in a later period. */
  private record Mishap(double timeS, String clause, Predicate<FleetPeriod> lastsInto) {}

  Mishaps(PatrolPlan plan, Timeline timeline) {
    this.plan = plan;
    this.timeline = timeline;
    Mission mission = plan.mission();
    List<Integer> everyone = IntStream.range(0, mission.fleet().uavs()).boxed().toList();
    FleetPeriod before =
        new FleetPeriod(0, 0, "start", everyone, timeline.at(0).stretch(), List.of());
    for (FleetPeriod period : timeline.periods()) {
      addChanges(before, period);
      before = period;
    }
  }

  /**
   * The likeliest cause of a long wait at {@code timeS}: the latest mishap that was still at work,
   * or else the latest of all. Empty if nothing had gone wrong.
   */
  String causeAt(double timeS) {
    FleetPeriod then = timeline.at(timeS);
    List<Mishap> past = inOrder.stream().filter(mishap -> mishap.timeS() <= timeS).toList();
    List<Mishap> lasting = past.stream().filter(mishap -> mishap.lastsInto().test(then)).toList();
    List<Mishap> likely = lasting.isEmpty() ? past : lasting;
    return likely.isEmpty() ? "" : likely.get(likely.size() - 1).clause();
  }

  private void addChanges(FleetPeriod before, FleetPeriod after) {
    double timeS = after.fromS();
    String when = Text.format(" at %,.0f s", timeS);
    if (!before.stretch().equals(after.stretch())) {
      inOrder.add(new Mishap(timeS, "the perimeter was changed" + when, later -> false));
    }
    for (int uav : before.uavs()) {
      if (!after.uavs().contains(uav)) {
        boolean neverCame = timeS == 0 && plan.setting() == Setting.FLIGHT;
        String clause =
            neverCame ? "UAV " + uav + " did not arrive with the others" : leaving(uav) + when;
        inOrder.add(new Mishap(timeS, clause, later -> !later.uavs().contains(uav)));
      }
    }
    for (Fault fault : after.faults()) {
      if (!before.faults().contains(fault)) {
        inOrder.add(
            new Mishap(timeS, describe(fault) + when, later -> later.faults().contains(fault)));
      }
    }
  }

  private String leaving(int uav) {
    return plan.mission().hasReliefs()
        ? "place " + uav + " fell empty"
        : "UAV " + uav + " dropped out";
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

package dpss.ground.station.monitor;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.station.command.Roster;
import dpss.ground.station.monitor.Briefing.Button;
import dpss.ground.station.monitor.Briefing.Level;
import dpss.ground.station.monitor.Briefing.Task;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Status;
import dpss.onboard.port.radio.DutyReport;
import dpss.onboard.port.radio.DutyReport.Duty;
import dpss.onboard.route.ShiftPlan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out from the aircraft's statuses what the crew should know and do next. It only advises:
 * the aircraft decide their reliefs among themselves. It reads no clock and no device.
 */
final class CrewAdvisor {
  private static final Comparator<Task> MOST_PRESSING_FIRST =
      Comparator.comparing(Task::level)
          .thenComparingDouble(task -> requireNonNullElse(task.inS(), Double.POSITIVE_INFINITY));

  private final Mission mission;
  private final @Nullable Timetable timetable;

  /** When all were last told to return or to land; null if a watch has begun since. */
  private @Nullable Double recalledS;

  CrewAdvisor(Mission mission) {
    this.mission = mission;
    timetable = mission.wholeFlight() ? new Timetable(mission) : null;
  }

  /** A command from any operator. Only these tell the end of a watch from a gap in it. */
  void hear(Order order, double nowS) {
    boolean toAll = order.uav() == null;
    switch (order.verb()) {
      case RETURN, LAND -> recalledS = toAll ? Double.valueOf(nowS) : recalledS;
      case READY, RESUME -> recalledS = null;
      case START -> recalledS = toAll ? null : recalledS;
      default -> {}
    }
  }

  /** An aircraft that deploys has been started, even if that command was not heard here. */
  void hear(Status status, double nowS) {
    DutyReport duty = status.duty();
    boolean deploys = duty != null && duty.duty() == Duty.DEPLOYING;
    if (deploys && recalledS != null && nowS > recalledS + Order.Ticket.FRESH_S) {
      recalledS = null;
    }
  }

  /** Forgets the last watch, as when another simulated run begins. */
  void reset() {
    recalledS = null;
  }

  Briefing brief(Roster roster, double nowS) {
    List<FleetMember> fleet = FleetMember.of(roster, nowS);
    Watch watch =
        new Watch(mission, timetable, fleet, Manning.of(mission, fleet), recalledS != null);
    return new Briefing(
        Headlines.of(watch),
        launches(watch),
        Stream.concat(PadTasks.of(watch).stream(), AirTasks.of(watch).stream())
            .sorted(MOST_PRESSING_FIRST)
            .toList(),
        watch.underWay() ? watch.manning().stream().map(Manning::describe).toList() : List.of());
  }

  /** The warning stays up through the take-off, and also if the spare falls silent meanwhile. */
  private static List<Task> launches(Watch watch) {
    List<Task> launches = new ArrayList<>();
    for (FleetMember member : watch.fleet()) {
      String key = "launch-" + member.uav();
      if (member.activity() == Activity.ABOUT_TO_ARM && member.ageS() < 2 * ShiftPlan.WARNING_S) {
        Button stop = new Button("Stop it", Order.Verb.STAND_DOWN, member.uav());
        launches.add(Task.now(key, Level.ALARM, member.name() + " is about to take off", stop));
      } else if (member.is(Activity.TAKING_OFF) && member.duty() == Duty.RELIEVING) {
        Button land = new Button("Land it", Order.Verb.LAND, member.uav());
        launches.add(Task.now(key, Level.ACT, member.name() + " is taking off", land));
      }
    }
    return launches;
  }
}

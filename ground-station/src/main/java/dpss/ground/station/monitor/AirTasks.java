package dpss.ground.station.monitor;

import static java.util.Objects.requireNonNull;

import dpss.ground.station.monitor.Briefing.Button;
import dpss.ground.station.monitor.Briefing.Level;
import dpss.ground.station.monitor.Briefing.Task;
import dpss.onboard.port.ground.Order;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What the crew has to expect of the aircraft in the air: landings, and reliefs that fall due. */
final class AirTasks {
  private final Watch watch;
  private final List<Task> tasks = new ArrayList<>();

  private AirTasks(Watch watch) {
    this.watch = watch;
  }

  static List<Task> of(Watch watch) {
    AirTasks air = new AirTasks(watch);
    watch.doing(Activity.RETURNING, Activity.LANDING).forEach(air::landing);
    watch.doing(Activity.PILOTED).forEach(air::piloted);
    air.silent();
    if (watch.recalled()) {
      watch.doing(Activity.OUTBOUND, Activity.ON_PATROL).forEach(air::notRecalled);
    } else if (watch.hasReliefs()) {
      watch.manning().forEach(air::relief);
      air.shortages();
    } else {
      air.firstToLeave();
    }
    return air.tasks;
  }

  private void landing(FleetMember member) {
    Timetable timetable = watch.timetable();
    Double inS = timetable == null ? null : timetable.landsInS(member);
    if (timetable == null || inS == null) {
      tasks.add(
          Task.standing(key(member), member.name() + " is " + member.activity().label() + "."));
      return;
    }
    Double offPadM = member.is(Activity.LANDING) ? timetable.offPadM(member) : null;
    if (offPadM != null) {
      String text = Text.format("%s lands %,.0f m from its pad.", member.name(), offPadM);
      tasks.add(Task.in(inS, key(member), Level.ALARM, text));
      return;
    }
    String battery = watch.hasReliefs() && !watch.recalled() ? " Have a battery at hand." : "";
    tasks.add(
        Task.in(inS, key(member), Level.INFO, member.name() + " lands on its pad." + battery));
  }

  private void piloted(FleetMember member) {
    tasks.add(
        Task.now(
            key(member),
            Level.ALARM,
            member.name()
                + " is in the hands of its pilot or its autopilot. Land it, or hand it back.",
            new Button("Hand back", Order.Verb.START, member.uav())));
  }

  private void silent() {
    List<Integer> silent = watch.numbers(FleetMember::silentInTheAir);
    if (!silent.isEmpty()) {
      String text =
          "Look for "
              + Wording.numbered("UAV", silent)
              + ", last heard in the air, and check the radio link. An aircraft flies on without it.";
      tasks.add(Task.now("silent", Level.ACT, text));
    }
  }

  private void notRecalled(FleetMember member) {
    tasks.add(
        Task.now(
            key(member),
            Level.ACT,
            member.name() + " is not on its way home.",
            new Button("Return", Order.Verb.RETURN, member.uav())));
  }

  private void relief(Manning manning) {
    FleetMember relief = manning.incoming();
    FleetMember holder = manning.holder();
    if (relief != null && holder != null && !holder.silent()) {
      double inS = requireNonNull(watch.timetable()).relievedLandsInS(manning, relief);
      String text = Text.format("%s lands, once %s has relieved it.", holder.name(), relief.name());
      tasks.add(Task.in(inS, key(holder), Level.INFO, text));
    }
  }

  /** All that are overdue share a task, and of the others only the next is named. */
  private void shortages() {
    List<Watch.Shortage> all = watch.shortages();
    List<Integer> overdue =
        all.stream().filter(one -> one.dueInS() <= 0).map(Watch.Shortage::place).sorted().toList();
    if (!overdue.isEmpty()) {
      String text = "No spare is ready for " + Wording.numbered("place", overdue) + ".";
      tasks.add(Task.now("overdue", Level.ALARM, text));
    }
    if (all.size() > overdue.size() && Double.isFinite(all.get(overdue.size()).dueInS())) {
      Watch.Shortage next = all.get(overdue.size());
      boolean pressing = next.dueInS() < requireNonNull(watch.timetable()).turnaroundS();
      String text = "One more spare must be ready by then, for place " + next.place() + ".";
      tasks.add(Task.in(next.dueInS(), "due", pressing ? Level.ACT : Level.INFO, text));
    }
  }

  private void firstToLeave() {
    watch.doing(Activity.ON_PATROL).stream()
        .filter(member -> Double.isFinite(member.leavesInS()))
        .min(Comparator.comparingDouble(FleetMember::leavesInS))
        .ifPresent(
            first -> {
              String text = first.name() + " is the first whose battery turns it home.";
              tasks.add(Task.in(first.leavesInS(), "first-home", Level.INFO, text));
            });
  }

  private static String key(FleetMember member) {
    return "air-" + member.uav();
  }
}

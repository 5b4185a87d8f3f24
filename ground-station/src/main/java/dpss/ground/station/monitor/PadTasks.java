package dpss.ground.station.monitor;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.station.monitor.Briefing.Button;
import dpss.ground.station.monitor.Briefing.Level;
import dpss.ground.station.monitor.Briefing.Task;
import dpss.onboard.mission.Launch;
import dpss.onboard.port.ground.Order;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the crew has to do for the aircraft on the ground. */
final class PadTasks {
  /** A pack with less than this is not a fresh one. */
  private static final double FRESH_PERCENT = 90;

  /** The crew is asked to renew its word when no more than this share of it is left. */
  private static final double RENEW_SHARE = 0.1;

  private final Watch watch;

  private PadTasks(Watch watch) {
    this.watch = watch;
  }

  static List<Task> of(Watch watch) {
    PadTasks pads = new PadTasks(watch);
    List<Task> tasks = new ArrayList<>();
    if (!watch.flying() && watch.notWaiting().isEmpty()) {
      Button start = new Button("Start", Order.Verb.START, null);
      tasks.add(Task.now("start", Level.ACT, "Clear the pads, and start the fleet.", start));
    }
    tasks.addAll(pads.unfit());
    for (FleetMember member : watch.fleet()) {
      Task task = member.sighting().onGround() ? pads.forOne(member) : null;
      if (task != null) {
        tasks.add(task);
      }
    }
    return tasks;
  }

  /** Aircraft that fail preflight for the same reason share a task, as a whole fleet often does. */
  private List<Task> unfit() {
    Map<List<String>, List<Integer>> byReason = new LinkedHashMap<>();
    for (FleetMember member : watch.doing(Activity.UNFIT)) {
      byReason
          .computeIfAbsent(member.status().alerts(), why -> new ArrayList<>())
          .add(member.uav());
    }
    List<Task> tasks = new ArrayList<>();
    byReason.forEach(
        (reasons, uavs) -> {
          String why = reasons.isEmpty() ? "the checks are running." : String.join(" ", reasons);
          String text = Wording.numberedAre("UAV", uavs) + " not fit to fly: " + why;
          tasks.add(Task.now("unfit-" + uavs.get(0), Level.ACT, text));
        });
    return tasks;
  }

  private @Nullable Task forOne(FleetMember member) {
    if (member.wordS() > 0) {
      return withWord(member);
    }
    Timetable timetable = watch.timetable();
    Double offPadM = timetable == null ? null : timetable.offPadM(member);
    if (offPadM != null && member.is(Activity.LANDED)) {
      String text =
          Text.format("Fetch %s: it is down %,.0f m from its pad.", member.name(), offPadM);
      return Task.now(key(member), Level.ACT, text);
    }
    boolean spare = member.uav() >= watch.wanted();
    if (watch.hasReliefs()) {
      boolean needed = !watch.recalled() && (watch.flying() || spare || member.is(Activity.LANDED));
      return needed ? turnaround(member) : null;
    }
    return spare && member.is(Activity.WAITING) ? spareUnderB(member) : null;
  }

  private @Nullable Task turnaround(FleetMember member) {
    if (member.silent()) {
      return Task.standing(
          key(member),
          Text.format(
              "%s has been silent on the ground for %s. Switch it on when it has a fresh battery.",
              member.name(), Wording.duration(member.ageS())));
    }
    if (member.is(Activity.UNFIT)) {
      return null;
    }
    double percent = requireNonNullElse(member.status().batteryPercent(), 0.0);
    if (percent < FRESH_PERCENT) {
      String text = Text.format("Change the battery of %s: it has %.0f%%.", member.name(), percent);
      return member.is(Activity.LANDED)
          ? Task.now(key(member), Level.ACT, text)
          : Task.now(key(member), Level.ACT, text, ready("Ready as it is", member));
    }
    return Task.now(
        key(member),
        Level.ACT,
        Text.format("%s has %.0f%%. Clear its pad, and tell it ready.", member.name(), percent),
        ready("Ready", member));
  }

  private Task withWord(FleetMember member) {
    Button standDown = new Button("Stand down", Order.Verb.STAND_DOWN, member.uav());
    String holds = "The word holds for " + Wording.duration(member.wordS()) + ".";
    if (member.silent() || watch.recalled()) {
      String why = member.silent() ? " is silent, and" : "";
      String text = member.name() + why + " may still take off by itself. Keep clear. " + holds;
      return Task.now(key(member), Level.ALARM, text, standDown);
    }
    Launch launch = watch.mission().launch();
    if (launch != null && member.wordS() < RENEW_SHARE * launch.readyS()) {
      String text = "The word to " + member.name() + " lapses. Check its pad, and renew it.";
      return Task.in(
          member.wordS(), key(member), Level.ACT, text, ready("Renew", member), standDown);
    }
    String state = member.is(Activity.READY) ? " is ready" : " may go once it is fit";
    return Task.standing(key(member), member.name() + state + ": keep clear. " + holds, standDown);
  }

  /** Under Algorithm B a spare joins only when it is started by its number. */
  private @Nullable Task spareUnderB(FleetMember member) {
    int onDuty = watch.numbers(one -> !one.silent() && one.place() >= 0).size();
    return watch.underWay() && onDuty < watch.wanted()
        ? Task.now(
            key(member),
            Level.ACT,
            "Clear the pad of " + member.name() + ", and start it to fill the gap.",
            new Button("Start", Order.Verb.START, member.uav()))
        : null;
  }

  private static Button ready(String label, FleetMember member) {
    return new Button(label, Order.Verb.READY, member.uav());
  }

  private static String key(FleetMember member) {
    return "pad-" + member.uav();
  }
}

package dpss.ground.station.monitor;

import static java.util.Objects.requireNonNull;

import dpss.ground.station.monitor.Briefing.Headline;
import dpss.ground.station.monitor.Briefing.Level;
import dpss.onboard.port.radio.DutyReport.Duty;
import dpss.onboard.support.text.Text;
import java.util.List;

/** Answers the crew's first question: is the perimeter being watched, and will it stay so? */
final class Headlines {
  private Headlines() {}

  static Headline of(Watch watch) {
    if (watch.fleet().stream().allMatch(FleetMember::silent)) {
      return new Headline(
          watch.flying() ? Level.ALARM : Level.ACT, "No aircraft of this mission is heard");
    }
    if (watch.underWay()) {
      return watch.watching() < watch.wanted() ? shortHanded(watch) : fullyManned(watch);
    }
    List<Integer> up = watch.numbers(FleetMember::heardInTheAir);
    if (!up.isEmpty()) {
      return new Headline(
          Level.INFO, "The watch is over. " + Wording.numberedAre("UAV", up) + " still in the air");
    }
    List<Integer> missing = watch.numbers(FleetMember::silentInTheAir);
    if (!missing.isEmpty()) {
      return new Headline(
          Level.ALARM, Wording.numberedAre("UAV", missing) + " silent, and not known to be down");
    }
    return onTheGround(watch);
  }

  private static Headline onTheGround(Watch watch) {
    List<Integer> notWaiting = watch.notWaiting();
    if (notWaiting.isEmpty()) {
      return new Headline(Level.GOOD, "The fleet is ready to start");
    }
    return watch.recalled() || !watch.doing(Activity.LANDED).isEmpty()
        ? new Headline(Level.INFO, "All are down, and nobody is on watch")
        : new Headline(Level.ACT, Wording.numberedAre("UAV", notWaiting) + " not fit to start yet");
  }

  private static Headline shortHanded(Watch watch) {
    int deploying =
        watch
            .numbers(
                one ->
                    !one.silent() && (one.duty() == Duty.DEPLOYING || one.duty() == Duty.ARRIVED))
            .size();
    String count = Text.format("%d of %d on patrol", watch.watching(), watch.wanted());
    if (watch.watching() + deploying >= watch.wanted()) {
      return new Headline(Level.INFO, "The fleet is flying out: " + count);
    }
    List<Integer> unheard = watch.places(Manning.State.UNHEARD);
    if (watch.watching() + deploying + unheard.size() >= watch.wanted()) {
      return new Headline(
          Level.ACT,
          "The watch may be thinner: nothing is heard from " + Wording.numbered("place", unheard));
    }
    List<Integer> empty = watch.places(Manning.State.EMPTY);
    String which = empty.isEmpty() ? "" : ". " + Wording.numberedAre("Place", empty) + " empty";
    return new Headline(
        Level.ALARM,
        watch.watching() == 0 && unheard.isEmpty()
            ? "Nobody is on patrol"
            : "The watch is thinner: " + count + which);
  }

  private static Headline fullyManned(Watch watch) {
    String whole =
        Text.format("The watch is whole: %d of %d on patrol", watch.watching(), watch.wanted());
    if (!watch.hasReliefs()) {
      return new Headline(Level.GOOD, whole);
    }
    List<Watch.Shortage> shortages = watch.shortages();
    double dueInS = shortages.isEmpty() ? Double.POSITIVE_INFINITY : shortages.get(0).dueInS();
    if (dueInS <= 0) {
      return new Headline(
          Level.ALARM, "A relief is due and no spare is ready for it: the watch will be thinner");
    }
    if (dueInS < requireNonNull(watch.timetable()).turnaroundS()) {
      return new Headline(
          Level.ACT,
          "A spare must be ready in "
              + Wording.duration(dueInS)
              + ", or the watch will be thinner");
    }
    int ready = watch.doing(Activity.READY).size();
    return new Headline(
        Level.GOOD,
        whole + ", " + (ready == 0 ? "no spare" : Text.count(ready, "spare")) + " ready");
  }
}

package dpss.ground.station.monitor;

import dpss.ground.station.command.Roster;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.log.Status;
import dpss.onboard.port.radio.DutyReport;
import dpss.onboard.port.radio.DutyReport.Duty;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * One aircraft of the mission that has been heard, as the ground station last knew it.
 *
 * @param ageS since its last status came
 */
record FleetMember(Roster.Sighting sighting, double ageS) {
  /** Those that fly this mission, in the order of their numbers. */
  static List<FleetMember> of(Roster roster, double nowS) {
    Mission mission = roster.mission();
    return IntStream.range(0, mission.numbers())
        .mapToObj(roster::latest)
        .filter(Objects::nonNull)
        .filter(latest -> latest.status().fingerprint().equals(mission.fingerprint()))
        .map(latest -> new FleetMember(latest, nowS - latest.timeS()))
        .toList();
  }

  Status status() {
    return sighting.status();
  }

  int uav() {
    return status().uav();
  }

  String name() {
    return "UAV " + uav();
  }

  boolean silent() {
    return ageS > Roster.SILENT_AFTER_S;
  }

  Activity activity() {
    return Activity.of(sighting);
  }

  /** Its activity in words, and its place where that may differ from its number. */
  String describe(Mission mission) {
    boolean placed = mission.hasReliefs() && place() >= 0;
    return activity().label() + (placed ? ", place " + place() : "");
  }

  /** Whether it is heard doing one of these. */
  boolean is(Activity... any) {
    return !silent() && List.of(any).contains(activity());
  }

  boolean heardInTheAir() {
    return !silent() && !sighting.onGround();
  }

  boolean silentInTheAir() {
    return silent() && !sighting.onGround();
  }

  /** A status without a duty is of a UAV that can only hold the place of its own number. */
  Duty duty() {
    DutyReport report = status().duty();
    if (report != null) {
      return report.duty();
    }
    return switch (status().stage()) {
      case PATROL, HOLD -> Duty.ON_DUTY;
      case TAKING_OFF, JOINING -> Duty.DEPLOYING;
      default -> sighting.onGround() ? Duty.GROUNDED : Duty.AWAY;
    };
  }

  /** The place that it holds or is making for; -1 if it has none. */
  int place() {
    DutyReport report = status().duty();
    if (report != null) {
      return report.place();
    }
    return duty() == Duty.ON_DUTY || duty() == Duty.DEPLOYING ? uav() : -1;
  }

  /** Until its battery may turn it home; infinite if it does not say. */
  double leavesInS() {
    DutyReport report = status().duty();
    return report == null ? Double.POSITIVE_INFINITY : report.leavesInS() - ageS;
  }

  /** For how long the crew's word to it still holds; 0 without one. */
  double wordS() {
    return Math.max(0, sighting.wordS() - ageS);
  }
}

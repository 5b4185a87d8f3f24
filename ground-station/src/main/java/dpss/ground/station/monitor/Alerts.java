package dpss.ground.station.monitor;

import dpss.ground.station.command.Roster;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Status;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What is wrong with the aircraft, apart from what the crew's tasks already say. */
final class Alerts {
  private Alerts() {}

  /** Aircraft with the same trouble share a line, so that a large fleet cannot fill the page. */
  static List<String> of(Roster roster, double nowS) {
    List<String> alerts = new ArrayList<>();
    List<Integer> silent = new ArrayList<>();
    Map<String, List<Integer>> byText = new LinkedHashMap<>();
    for (int uav : roster.numbers()) {
      Roster.Sighting latest = roster.latest(uav);
      if (latest == null) {
        continue;
      }
      if (!roster.live(uav, nowS).isEmpty()) {
        Optional.ofNullable(roster.objection(uav, nowS)).ifPresent(alerts::add);
      } else if (!(latest.onGround() && roster.mission().hasReliefs())) {
        // In a shift, aircraft on the ground are switched off for their new batteries.
        silent.add(uav);
      }
      for (String text : ownAlerts(roster.mission(), latest.status())) {
        byText.computeIfAbsent(text, unused -> new ArrayList<>()).add(uav);
      }
    }
    if (!silent.isEmpty()) {
      alerts.add(0, Wording.numberedAre("UAV", silent) + " silent.");
    }
    byText.forEach((text, uavs) -> alerts.add(Wording.numbered("UAV", uavs) + ": " + text));
    return alerts;
  }

  private static List<String> ownAlerts(Mission mission, Status status) {
    boolean isATask =
        status.stage() == Stage.PREFLIGHT && status.fingerprint().equals(mission.fingerprint());
    return status.alerts().stream()
        .filter(text -> !isATask && !text.equals(Status.STAND_CLEAR))
        .toList();
  }
}

package dpss.ground.cli;

import dpss.ground.plan.Outlook;
import dpss.ground.plan.field.FlightOutlook;
import dpss.ground.replay.Tolerances;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.support.text.Text;
import java.io.PrintWriter;

/** What to expect of a mission, for a terminal. */
final class OutlookText {
  private OutlookText() {}

  /** The warnings go to standard error, even where the JSON result holds them too. */
  static void print(Mission mission, Outlook outlook, OutputOptions output) {
    output.result(
        outlook,
        out -> {
          printFigures(mission, outlook, out);
          FlightOutlook flight = outlook.flight();
          if (flight != null && flight.refusals().isEmpty()) {
            FlightOutlookText.print(mission, flight, out);
          }
        });
    outlook.warnings().forEach(output::warn);
  }

  private static void printFigures(Mission mission, Outlook outlook, PrintWriter out) {
    Fleet fleet = mission.fleet();
    out.println(
        Text.format(
            "%s: %s at %s m/s, Algorithm %s",
            mission.name(),
            Text.count(fleet.uavs(), "UAV"),
            Text.plain(fleet.speedMps()),
            fleet.algorithm()));
    out.println(
        Text.format(
            "  perimeter  %,.2f m, %s, %,d vertices",
            outlook.perimeterM(), outlook.closed() ? "closed" : "open", outlook.vertices()));
    out.println(Text.format("  segment    %,.2f m for each UAV", outlook.segmentM()));
    out.println(
        Text.format(
            "  bound      ideal UAVs spread out evenly within %,.1f s, from any start",
            outlook.boundS()));
    if (fleet.algorithm() == Fleet.Algorithm.B) {
      out.println(
          Text.format(
              "             that is if they know the team and the ends; after a change, %,.1f s (5T, a conjecture)",
              Tolerances.CONJECTURED_T * fleet.uavs() * mission.segmentTimeS()));
    }
    out.println(
        Text.format(
            "  revisit    every %,.1f s at best; every %,.1f s with turns, corners and unequal speeds",
            outlook.idealRevisitS(), outlook.revisitS()));
    out.println(
        Text.format(
            "  layers     %.0f to %.0f m",
            mission.layers().altitudeM(0), mission.layers().altitudeM(mission.numbers() - 1)));
  }
}

package dpss.ground.cli;

import dpss.ground.plan.Outlook;
import dpss.ground.replay.Tolerances;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.support.json.Json;
import dpss.onboard.support.text.Text;
import java.io.PrintWriter;
import picocli.CommandLine;

/** What to expect of a mission, for a terminal. */
final class OutlookText {
  private OutlookText() {}

  /** Warnings go to standard error also with {@code json}, where they are in the result too. */
  static void print(Mission mission, Outlook outlook, boolean json, CommandLine line) {
    PrintWriter out = line.getOut();
    if (json) {
      out.println(Json.writePretty(outlook));
    } else {
      printFigures(mission, outlook, out);
      if (outlook.flight() != null && outlook.flight().refusals().isEmpty()) {
        FlightOutlookText.print(mission, outlook.flight(), out);
      }
    }
    outlook.warnings().forEach(warning -> line.getErr().println("warning: " + warning));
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
    out.println(Text.format("  segment    %,.2f m", outlook.segmentM()));
    out.println(
        Text.format(
            "  bound      %,.1f s to converge, for ideal vehicles that know their segments",
            outlook.boundS()));
    if (fleet.algorithm() == Fleet.Algorithm.B) {
      out.println(
          Text.format(
              "             %,.1f s after each change: 5T, a conjecture",
              Tolerances.CONJECTURED_T * fleet.uavs() * mission.segmentTimeS()));
    }
    out.println(
        Text.format(
            "  revisit    %,.1f s ideal; up to %,.1f s with turns, corners and unequal speeds",
            outlook.idealRevisitS(), outlook.revisitS()));
    out.println(
        Text.format(
            "  layers     %.0f to %.0f m",
            mission.layers().altitudeM(0), mission.layers().altitudeM(mission.numbers() - 1)));
  }
}

package dpss.ground.cli;

import dpss.ground.plan.field.FlightOutlook;
import dpss.ground.plan.field.Shift;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.TerrainModel;
import dpss.onboard.mission.TerrainTable;
import dpss.onboard.support.text.Text;
import java.io.PrintWriter;

/** What to expect of a whole flight, for a terminal. */
final class FlightOutlookText {
  private FlightOutlookText() {}

  static void print(Mission mission, FlightOutlook flight, PrintWriter out) {
    printHeights(mission, flight, out);
    out.println(
        Text.format(
            "  cover      all are in their segments after %,.0f s; first cover of every point after %,.0f s",
            flight.deployedS(), flight.firstCoverS()));
    out.println(
        Text.format(
            "  watch      %,.0f s until the first battery turns its aircraft home, %,.0f s of them on patrol",
            flight.watchS(), flight.watchS() - flight.deployedS()));
    if (flight.shift() != null) {
      printShift(mission, flight.shift(), out);
    }
    out.println(
        "  aircraft   pad (latitude, longitude)     ground     layer   autopilot's return height");
    for (FlightOutlook.Aircraft aircraft : flight.aircraft()) {
      out.println(
          Text.format(
              "  %8d   %-27s %+6.1f m  %6.1f m   %.0f m%s",
              aircraft.uav(),
              Text.format("%.7f, %.7f", aircraft.latitude(), aircraft.longitude()),
              aircraft.padM(),
              aircraft.layerM(),
              aircraft.returnHeightM(),
              aircraft.returnFits() ? "" : ", over the ceiling: land instead"));
    }
  }

  private static void printHeights(Mission mission, FlightOutlook flight, PrintWriter out) {
    if (mission.terrain() instanceof TerrainModel model) {
      TerrainTable table = model.table();
      out.println(
          Text.format(
              "  ground     from %s; the site is at %.1f m; layers follow it at slopes up to %s",
              table.source(), table.siteAmslM(), Text.plain(table.slope())));
    } else {
      out.println(
          "  ground     taken to be level, as there is no terrain (init --terrain FILE adds it)");
    }
    out.println(
        Text.format(
            "  heights    least clearance %.1f m, greatest height %.1f m above the ground, errors included",
            flight.leastClearanceM(), flight.greatestHeightM()));
    out.println(
        Text.format(
            "             %d aircraft fit under the ceiling of %s m",
            flight.aircraftThatFit(), Text.plain(mission.layers().ceilingM())));
  }

  private static void printShift(Mission mission, Shift shift, PrintWriter out) {
    out.println(
        Text.format(
            "  shift      needs %d aircraft (%s), with a relief every %,.0f s",
            shift.aircraftNeeded(),
            Text.count(shift.sparesNeeded(), "spare"),
            shift.reliefEveryS()));
    if (shift.longestWaitS() != null) {
      out.println(
          Text.format(
              "             with %s, expect a longest wait of %,.0f s",
              Text.count(mission.fleet().spares(), "spare"), shift.longestWaitS()));
      out.println(
          Text.format(
              "             a ready spare fills a lost UAV's place within %,.0f s, and waits recover within %,.0f s",
              shift.refillS(), shift.recoveryS()));
    }
  }
}

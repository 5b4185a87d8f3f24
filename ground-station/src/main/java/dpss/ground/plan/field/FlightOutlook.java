package dpss.ground.plan.field;

import static java.util.Objects.requireNonNull;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.TerrainModel;
import dpss.onboard.route.ReturnHeights;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What to expect of a whole flight. Times count from the start command, and heights allow for every
 * error at its worst.
 *
 * @param terrain the elevation files; null if the ground is taken to be level
 * @param deployedS when the last UAV is in its segment
 * @param watchS when the first battery turns its aircraft home
 * @param shift null if spares cannot keep up this watch
 * @param refusals why it cannot be flown, each with what would help
 */
public record FlightOutlook(
    @Nullable String terrain,
    double deployedS,
    double firstCoverS,
    double watchS,
    double leastClearanceM,
    double greatestHeightM,
    int aircraftThatFit,
    @Nullable Shift shift,
    List<Aircraft> aircraft,
    List<String> refusals,
    List<String> warnings) {

  /**
   * What the crew sets out and sets up for one aircraft.
   *
   * @param padM the ground at its pad, above the site
   * @param returnHeightM above its pad, for the autopilot's own straight return
   * @param returnFits whether that return stays under the ceiling
   */
  public record Aircraft(
      int uav,
      double latitude,
      double longitude,
      double padM,
      double layerM,
      double returnHeightM,
      boolean returnFits) {}

  public static FlightOutlook of(Mission mission) {
    Watch watch = new Watch(mission);
    Headroom headroom = Headroom.of(mission);
    Shift shift = Shift.of(mission, watch.shift());
    List<Aircraft> aircraft =
        IntStream.range(0, mission.numbers()).mapToObj(uav -> aircraft(mission, uav)).toList();
    List<String> refusals = FlightRefusals.of(headroom, watch);
    return new FlightOutlook(
        mission.terrain() instanceof TerrainModel model ? model.table().source() : null,
        watch.deployedS(),
        watch.firstCoverS(),
        watch.endS(),
        headroom.leastClearanceM(),
        headroom.greatestHeightM(),
        headroom.aircraftThatFit(),
        shift,
        aircraft,
        refusals,
        refusals.isEmpty() ? warnings(mission, watch, shift, aircraft) : List.of());
  }

  private static Aircraft aircraft(Mission mission, int uav) {
    GeoPoint pad = requireNonNull(mission.launch()).pads().get(uav);
    ReturnHeights.ReturnHeight home = ReturnHeights.of(mission, uav);
    return new Aircraft(
        uav,
        pad.latitude(),
        pad.longitude(),
        Math.round(10 * mission.terrain().groundM(pad)) / 10.0,
        mission.layers().altitudeM(uav),
        home.abovePadM(),
        home.underCeiling());
  }

  private static List<String> warnings(
      Mission mission, Watch watch, @Nullable Shift shift, List<Aircraft> aircraft) {
    List<String> warnings = new ArrayList<>();
    String landing =
        aircraft.stream()
            .filter(one -> !one.returnFits())
            .map(one -> Integer.toString(one.uav()))
            .collect(Collectors.joining(", "));
    if (!landing.isEmpty()) {
      warnings.add(
          Text.format(
              "Aircraft %s: no return height of its own both clears the hills and stays under the ceiling,"
                  + " as the autopilot's own return is straight and level. Have its failsafes land"
                  + " in place instead: BATT_FS_LOW_ACT 1 (Land) on ArduCopter, COM_LOW_BAT_ACT 2"
                  + " (Land) on PX4. The files of check --parameters have these values. The program's own way home follows the ground.",
              landing));
    }
    if (requireNonNull(mission.launch()).join() == Launch.Join.NEAREST) {
      warnings.add(
          "With launch.join = \"nearest\" the fleet begins in a bunch, so it covers the perimeter"
              + " later than these figures say, if at all. They are for \"segment\".");
    }
    if (!mission.hasReliefs() && watch.endS() < watch.deployedS() + 2 * watch.legS()) {
      warnings.add(
          Text.format(
              "A battery turns its aircraft home after %.0f s, before the first round is complete at"
                  + " %.0f s, so no run can show convergence. Fly more UAVs, or add spares.",
              watch.endS(), watch.deployedS() + 2 * watch.legS()));
    }
    if (mission.hasReliefs() && shift == null) {
      warnings.add(
          "A battery leaves a relief no time at the farthest place, so spares cannot keep it"
              + " manned. Take a nearer site, direct routes or longer-lasting batteries.");
    } else if (mission.hasReliefs()
        && requireNonNull(shift).sparesNeeded() > mission.fleet().spares()) {
      warnings.add(
          Text.format(
              "With %s, places will stand empty at times. It takes %d to keep all manned.",
              Text.count(mission.fleet().spares(), "spare"), shift.sparesNeeded()));
    }
    return warnings;
  }
}

package dpss.ground.replay.checks;

import dpss.ground.replay.Check;
import dpss.ground.replay.evidence.PathIndex;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Sortie;
import dpss.ground.replay.recording.Track;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.log.Stage;
import dpss.onboard.route.LayerSpacing;
import dpss.onboard.support.text.Text;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** No aircraft touches the ground but to land, or is steered over the ceiling or off its route. */
final class ClearanceCheck {
  private static final String NAME = "clearance";

  /** Within this of where it takes off or comes down, an aircraft is meant to be low. */
  private static final double COLUMN_M = 15;

  /** For the autopilot's lag in holding a height, which is no steering. */
  private static final double TRACKING_M = 1;

  /** A position that jumps and comes back within this time was never flown. */
  private static final double GLITCH_S = 5;

  /** A faster touchdown than this is no landing. */
  private static final double TOUCHDOWN_MPS = 3;

  private static final double STEP_S = 0.45;

  private final Recording flown;
  private final Mission mission;
  private final PathIndex index;
  private final Findings findings = new Findings();
  private final DoubleSummaryStatistics heightsM = new DoubleSummaryStatistics();

  ClearanceCheck(Recording flown, List<Sortie> sorties, PathIndex index) {
    this.flown = flown;
    this.index = index;
    mission = flown.mission();
    for (Sortie sortie : sorties) {
      checkHeights(sortie);
      checkCorridor(sortie);
      checkTouchdown(sortie);
    }
  }

  Check check() {
    if (heightsM.getCount() == 0 && findings.isEmpty()) {
      return Outcomes.skipped(NAME, "No aircraft left its pad.");
    }
    return findings.check(
        NAME,
        Text.format(
            "Away from the pads all flew between %.1f and %.1f m above the ground, under a ceiling of %s m, and kept to their corridors.",
            heightsM.getMin(), heightsM.getMax(), Text.plain(mission.layers().ceilingM())));
  }

  @Nullable Double leastClearanceM() {
    return heightsM.getCount() == 0 ? null : heightsM.getMin();
  }

  @Nullable Double greatestHeightM() {
    return heightsM.getCount() == 0 ? null : heightsM.getMax();
  }

  private void checkHeights(Sortie sortie) {
    Track track = sortie.track();
    GeoPoint pad = HomeCheck.pad(flown, sortie);
    GeoPoint end = sortie.landed() ? track.lastPlace(sortie.last()) : null;
    List<GeoPoint> columns = Stream.concat(Stream.ofNullable(pad), Stream.ofNullable(end)).toList();
    double padM = pad == null ? 0 : mission.terrain().groundM(pad);
    boolean wasWrong = false;
    for (int i = sortie.first(); i <= sortie.last(); i = nextSample(track, i)) {
      if (!track.hasFix(i)) {
        continue;
      }
      GeoPoint place = track.place(i);
      double heightM = track.altitudeM(i) - mission.terrain().groundM(place);
      boolean away =
          track.stage(i) != Stage.LANDING
              && columns.stream().allMatch(column -> column.offsetTo(place).lengthM() > COLUMN_M);
      if (away) {
        heightsM.accept(heightM);
      }
      double errorM = LayerSpacing.greatestErrorM(mission, track.altitudeM(i) - padM);
      boolean low = away && heightM < errorM;
      boolean high = steered(track, i) && heightM > mission.layers().ceilingM() + TRACKING_M;
      if ((low || high) && !wasWrong) {
        findings.add(track.moment(i), describe(low, heightM, errorM, place));
      }
      wasWrong = low || high;
    }
  }

  private String describe(boolean low, double heightM, double errorM, GeoPoint place) {
    return low
        ? Text.format(
            "was only %.1f m above the ground at %s, where its height may err by %.1f m",
            heightM, place.describe(), errorM)
        : Text.format(
            "was %.1f m above the ground, over the ceiling of %s m",
            heightM, Text.plain(mission.layers().ceilingM()));
  }

  private void checkCorridor(Sortie sortie) {
    Track track = sortie.track();
    GeoPoint pad = HomeCheck.pad(flown, sortie);
    Perimeter path = mission.perimeter();
    Launch launch = mission.launch();
    // In transit only the way along the perimeter is known. A straight one can begin anywhere.
    boolean routeKnown =
        pad != null
            && launch != null
            && launch.route() == Launch.Route.PERIMETER
            && !launch.shortcut();
    GeoPoint exit = pad == null ? null : path.at(path.nearestM(pad, 0, path.lengthM()));
    double insideS = sortie.fromS();
    for (int i = sortie.first(); i <= sortie.last(); i = nextSample(track, i)) {
      routeKnown &= track.stage(i) != Stage.RELEASED;
      boolean judged = track.hasFix(i) && steered(track, i) && (routeKnown || track.patrolling(i));
      if (!judged || inCorridor(track.place(i), pad, exit)) {
        insideS = track.timeS(i);
      } else if (track.timeS(i) - insideS > GLITCH_S) {
        findings.add(
            track.moment(i),
            Text.format(
                "was more than %s m off its route, at %s",
                Text.plain(mission.flight().corridorM()), track.place(i).describe()));
        return;
      }
    }
  }

  private boolean inCorridor(GeoPoint place, @Nullable GeoPoint pad, @Nullable GeoPoint exit) {
    double corridorM = mission.flight().corridorM();
    return index.anyWithin(place, corridorM)
        || (pad != null
            && exit != null
            && pad.offsetTo(place).distanceToLineM(pad.offsetTo(exit)) <= corridorM);
  }

  private void checkTouchdown(Sortie sortie) {
    Track track = sortie.track();
    int last = sortie.last();
    int before = track.indexAt(sortie.toS() - GLITCH_S);
    if (!sortie.landed()
        || before < sortie.first()
        || !track.hasFix(before)
        || !track.hasFix(last)) {
      return;
    }
    double tookS = sortie.toS() - track.timeS(before);
    double speedMps = track.place(before).distanceM(track.place(last)) / tookS;
    boolean landing = track.stage(last - 1) == Stage.LANDING || track.stage(last) == Stage.LANDED;
    if (speedMps > TOUCHDOWN_MPS && !landing && tookS < 2 * GLITCH_S && !glitched(track.uav())) {
      findings.add(
          track.moment(last),
          Text.format("met the ground at %.0f m/s, at %s", speedMps, track.place(last).describe()));
    }
  }

  private boolean glitched(int uav) {
    return flown.faults().stream()
        .anyMatch(fault -> fault.uav() == uav && fault.kind() == Fault.Kind.POSITION_GLITCH);
  }

  private static boolean steered(Track track, int i) {
    return track.stage(i) != Stage.RELEASED;
  }

  /** Heights and corridors change slowly, so two ticks a second are enough. */
  private static int nextSample(Track track, int i) {
    double nextS = track.timeS(i) + STEP_S;
    int next = i + 1;
    while (next < track.size() && track.timeS(next) < nextS) {
      next++;
    }
    return next;
  }
}

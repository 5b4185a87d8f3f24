package dpss.ground.plan;

import dpss.ground.replay.Tolerances;
import dpss.onboard.mission.Envelope;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Simulation;
import dpss.onboard.route.LayerSpacing;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Why a sound controller may not pass on a mission, each time with the value to change. */
final class VerdictWarnings {
  /** A fleet copes with meetings that go unseen as seldom as this. */
  private static final double RARE_MISS = 1e-4;

  private final Tolerances tolerances;
  private final PatrolPlan plan;
  private final Mission mission;
  private final List<String> warnings = new ArrayList<>();

  private VerdictWarnings(Tolerances tolerances) {
    this.tolerances = tolerances;
    plan = tolerances.plan();
    mission = plan.mission();
  }

  /** {@code real} are those of real vehicles, and {@code simulated} those that sim holds it to. */
  static List<String> about(Tolerances real, Tolerances simulated) {
    VerdictWarnings vehicles = new VerdictWarnings(real);
    vehicles.range();
    vehicles.footprint();
    vehicles.layers();
    VerdictWarnings run = new VerdictWarnings(simulated);
    run.sensorErrors();
    run.understatedErrors();
    run.ownLimits();
    run.duration();
    vehicles.warnings.addAll(run.warnings);
    return vehicles.warnings;
  }

  private void range() {
    double leastM = tolerances.leastRangeM();
    if (mission.numbers() > 1 && mission.proximity().rangeM() < leastM) {
      add(
          "A sensor range of %s m is shorter than the %.1f m that a UAV flies before it reacts, so"
              + " neighbours pass each other before they turn. Raise proximity.range_m to %.0f, or fly slower.",
          Text.plain(mission.proximity().rangeM()), leastM, Math.ceil(leastM));
    }
  }

  private void footprint() {
    double footprintM = mission.fleet().footprintM();
    double shortM = tolerances.turnsShortM();
    double leastM = Math.max(shortM, tolerances.leastFootprintM());
    if (tolerances.errorExceedsFootprint()) {
      add(
          "A position error of %s m is too large for a footprint of %s m: a UAV can miss the end of"
              + " its segment and not know it, so no log can show those points visited. Raise fleet.footprint_m to %.0f.",
          Text.plain(plan.envelope().positionErrorM()), Text.plain(footprintM), Math.ceil(leastM));
    } else if (footprintM < shortM) {
      add(
          "A UAV may turn %.1f m short of the end of its segment, which a footprint of %s m then"
              + " misses. Raise fleet.footprint_m to %.0f, or raise fleet.tick_hz.",
          shortM, Text.plain(footprintM), Math.ceil(leastM));
    }
  }

  private void layers() {
    String problem = LayerSpacing.problem(mission);
    if (problem != null) {
      add("It will be refused in flight: %s", problem);
    }
  }

  /** Each meeting that is missed, or made up, sends a UAV into its neighbour's segment. */
  private void sensorErrors() {
    Simulation.Noise noise = mission.simulation().noise();
    boolean pins = mission.proximity().usesPins();
    boolean beacons = mission.proximity().usesBeacons();
    if (mission.numbers() == 1) {
      return;
    }
    if (pins && noise.missedMeetings() > 0 && !beacons) {
      erringSensor("missed_meetings", "0");
    }
    if (pins && noise.falseDetectionsPerH() > 0) {
      erringSensor("false_detections_per_h", "0");
    }
    // Two that turn at their boundary are in range for at least the time to fly one range.
    double readings =
        Math.max(1, mission.proximity().rangeM() / plan.fastestMps() * mission.fleet().tickHz());
    double mostShare = Math.floor(100 * Math.pow(RARE_MISS, 1 / readings)) / 100;
    if (pins && !beacons && noise.missedDetections() > mostShare) {
      erringSensor("missed_detections", Text.plain(mostShare));
    }
    if (beacons && noise.messageLoss() > mostShare) {
      erringSensor("message_loss", Text.plain(mostShare));
    }
  }

  private void erringSensor(String key, String most) {
    add(
        "With simulation.%s as it is, meetings go wrong again and again, and the fleet may never converge. Lower it to %s.",
        key, most);
  }

  /** The program keeps its distances, and the judge sets its tolerances, by [flight] alone. */
  private void understatedErrors() {
    Envelope real = mission.simulation().envelope();
    Envelope assumed = mission.flight().envelope();
    if (mission.wholeFlight()) {
      understated("position_error_m", real.positionErrorM(), assumed.positionErrorM());
      understated("altitude_error_m", real.altitudeErrorM(), assumed.altitudeErrorM());
      understated("speed_spread", real.speedSpread(), assumed.speedSpread());
      understated("sensor_delay_s", real.sensorDelayS(), assumed.sensorDelayS());
      understated("command_delay_s", real.commandDelayS(), assumed.commandDelayS());
    }
  }

  private void understated(String key, double real, double assumed) {
    if (real > assumed) {
      add(
          "simulation.%s is more than the %s that the program assumes. Raise flight.%s to %s, unless that is what you are testing.",
          key, Text.plain(assumed), key, Text.plain(real));
    }
  }

  private void ownLimits() {
    Double revisitS = mission.limits().revisitS();
    double waitS = tolerances.revisitLimitS(0) + tolerances.waitDoubtS();
    if (revisitS != null && revisitS < waitS) {
      add(
          "A point may wait up to %.0f s, which is more than limits.revisit_s of %s. Raise it to %.0f, or fly more UAVs.",
          Math.ceil(waitS), Text.plain(revisitS), Math.ceil(waitS));
    }
    Double convergedS = mission.limits().convergedS();
    double settlingS = tolerances.derivedConvergenceS(Tolerances.startsInOrder(mission));
    if (convergedS != null
        && convergedS < settlingS
        && mission.fleet().uavs() > 1
        && !tolerances.deploys()) {
      add(
          "From a bad start, convergence may take %.0f s, which is more than limits.converged_s of"
              + " %s. Raise it to %.0f, or start each UAV in its own segment.",
          Math.ceil(settlingS), Text.plain(convergedS), Math.ceil(settlingS));
    }
  }

  private void duration() {
    Double durationS = mission.simulation().durationS();
    double neededS = Tolerances.timeToJudgeS(plan);
    if (durationS != null && durationS < neededS && !mission.wholeFlight()) {
      add(
          "A run of %s s may be too short to judge. Raise simulation.duration_s to %.0f, or delete it.",
          Text.plain(durationS), neededS);
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // as Text.format
  private void add(String template, Object... values) {
    warnings.add(Text.format(template, values));
  }
}

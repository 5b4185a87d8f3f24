package dpss.ground.plan;

import dpss.ground.replay.Tolerances;
import dpss.onboard.geo.Folds;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Layers;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What will make a mission that can be flown fly worse than its user may expect. */
final class Warnings {
  /** A segment should be this many times the sensor's range, and the way needed to brake. */
  private static final double ROOMY = 4;

  private static final double NOTABLE_SLOWDOWN = 0.05;

  private final Tolerances tolerances;
  private final PatrolPlan plan;
  private final Mission mission;
  private final List<String> warnings = new ArrayList<>();

  private Warnings(Tolerances tolerances) {
    this.tolerances = tolerances;
    plan = tolerances.plan();
    mission = plan.mission();
  }

  static List<String> about(Tolerances tolerances, @Nullable Integer neededUavs) {
    Warnings found = new Warnings(tolerances);
    found.shortSegments();
    found.folds();
    found.corners();
    found.endurance();
    found.warnings.addAll(VerdictWarnings.about(tolerances, found.simulated()));
    Layers layers = found.mission.layers();
    if (neededUavs != null && layers.altitudeM(neededUavs - 1) > layers.ceilingM()) {
      found.add(
          "The layers of %d UAVs would reach %.0f m, above the ceiling of %.0f m.",
          neededUavs, layers.altitudeM(neededUavs - 1), layers.ceilingM());
    }
    return found.warnings;
  }

  /** Those of the vehicles that sim flies, which may be the paper's. */
  private Tolerances simulated() {
    Setting setting = mission.wholeFlight() ? Setting.FLIGHT : Setting.SIMULATION;
    return setting == plan.setting() ? tolerances : Tolerances.of(PatrolPlan.of(mission, setting));
  }

  private void shortSegments() {
    double segmentM = mission.segmentM();
    double rangeM = mission.proximity().rangeM();
    if (mission.fleet().uavs() > 1 && segmentM < ROOMY * rangeM) {
      add(
          "Segments of %.0f m are short for a sensor range of %.0f m: neighbours sense each other so early that they keep step only"
              + " loosely. Fly fewer UAVs, or shorten the range to %.0f m.",
          segmentM, rangeM, segmentM / ROOMY);
    }
    if (segmentM < ROOMY * 2 * plan.brakingM()) {
      add(
          "Segments of %.0f m are short for a braking distance of %.1f m: a UAV spends much of each leg turning. Fly slower, or fewer UAVs.",
          segmentM, plan.brakingM());
    }
    if (mission.fleet().uavs() > 1 && tolerances.marginM() >= segmentM) {
      add(
          "These vehicles need a margin of %.0f m, more than a segment, so no run can show convergence. Fly fewer UAVs, or slower.",
          tolerances.marginM());
    }
  }

  private void folds() {
    Perimeter path = mission.perimeter();
    List<Folds.BlindZone> zones =
        plan.folds().blindZones().stream()
            .filter(zone -> !path.closed() || !PatrolPlan.leavesAnEnd(zone, path))
            .toList();
    if (!zones.isEmpty()) {
      Folds.BlindZone longest =
          Collections.max(zones, Comparator.comparingDouble(zone -> zone.span().lengthM()));
      add(
          "The path folds within sensor range of itself, so the pins are ignored in %s. The longest is from %.0f to %.0f m (%s),"
              + " opposite %.0f m. Meetings there come late. %s",
          Text.count(zones.size(), "zone"),
          longest.span().fromM(),
          longest.span().toM(),
          path.at(longest.span().fromM()).describe(),
          longest.oppositeM(),
          foldRemedy());
    }
    Folds.Reach reach = plan.folds().reach();
    if (reach.lengthM() > ROOMY * mission.proximity().rangeM()) {
      add(
          "The path folds near %.0f m (%s): UAVs there sense each other while %.0f m apart along it, and turn early. %s",
          reach.fromM(), path.at(reach.fromM()).describe(), reach.lengthM(), foldRemedy());
    }
  }

  private String foldRemedy() {
    return mission.perimeter().closed()
        ? Text.format(
            "Run init again with --smooth %.0f for a line that has no folds and never cuts inside this one, or use beacons.",
            Reshaping.smoothingForM(mission.proximity().rangeM()))
        : "Widen the fold, or use beacons.";
  }

  private void corners() {
    int worst = 0;
    double worstS = 0;
    for (int uav = 0; uav < mission.fleet().uavs(); uav++) {
      double delayS = plan.corners().delayS(mission.segment(uav), mission.fleet().speedMps());
      worst = delayS > worstS ? uav : worst;
      worstS = Math.max(worstS, delayS);
    }
    if (worstS > NOTABLE_SLOWDOWN * mission.segmentTimeS()) {
      add(
          "%s add %.1f s to each leg of UAV %d, %.0f%% of its %.0f s, and the whole fleet keeps its pace. init --simplify smooths corners.",
          mission.terrain().steepestSlope() > 0 ? "Corners and slopes" : "Corners",
          worstS,
          worst,
          100 * worstS / mission.segmentTimeS(),
          mission.segmentTimeS());
    }
  }

  private void endurance() {
    if (tolerances.deploys()) {
      return;
    }
    boolean learns = mission.fleet().algorithm() == Fleet.Algorithm.B;
    double legs =
        learns ? Tolerances.CONJECTURED_T * mission.fleet().uavs() : 2 * mission.fleet().uavs() - 1;
    double convergedS = legs * tolerances.slowestRoundS() / 2;
    Stream.of(mission.fleet().enduranceS(), mission.flight().maxFlightS())
        .filter(limitS -> limitS != null && limitS < convergedS)
        .findFirst()
        .ifPresent(
            limitS ->
                add(
                    "From a bad start, convergence can take %.0f s%s, which outlasts an endurance of %.0f s. Start each UAV in its own segment, or fly faster.",
                    convergedS, learns ? " (5T, a conjecture)" : "", limitS));
  }

  @SuppressWarnings("AnnotateFormatMethod") // as Text.format
  private void add(String template, Object... values) {
    warnings.add(Text.format(template, values));
  }
}

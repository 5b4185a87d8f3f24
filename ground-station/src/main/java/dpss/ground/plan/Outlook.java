package dpss.ground.plan;

import dpss.ground.plan.field.FlightOutlook;
import dpss.ground.replay.Tolerances;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to expect of a mission, as {@code init} and {@code check} print it.
 *
 * @param revisitS with real vehicles: a round of the slowest, with its turns and corners
 * @param uavsForRevisit the least that meet the wanted revisit time; null if none was wanted, or no
 *     fleet does
 * @param flight null unless it is a whole flight
 */
public record Outlook(
    int vertices,
    boolean closed,
    double perimeterM,
    int uavs,
    double segmentM,
    double boundS,
    double idealRevisitS,
    double revisitS,
    double marginM,
    @Nullable Integer uavsForRevisit,
    String fingerprint,
    List<String> warnings,
    @Nullable FlightOutlook flight) {

  public static Outlook of(Mission mission, @Nullable Double wantedRevisitS) {
    // A mission that simulates ideal vehicles will still be flown by real ones.
    boolean flown = mission.wholeFlight() || mission.simulation().envelope().ideal();
    PatrolPlan plan = PatrolPlan.of(mission, flown ? Setting.FLIGHT : Setting.SIMULATION);
    Tolerances tolerances = Tolerances.of(plan);
    Integer needed = wantedRevisitS == null ? null : uavsFor(plan, wantedRevisitS);
    FlightOutlook flight = mission.wholeFlight() ? FlightOutlook.of(mission) : null;
    List<String> warnings = new ArrayList<>(Warnings.about(tolerances, needed));
    if (flight != null) {
      warnings.addAll(flight.warnings());
    }
    Perimeter path = mission.perimeter();
    return new Outlook(
        path.distinctVertices(),
        path.closed(),
        path.lengthM(),
        mission.fleet().uavs(),
        mission.segmentM(),
        mission.boundS(),
        mission.idealRevisitS(),
        tolerances.slowestRoundS(),
        tolerances.marginM(),
        needed,
        mission.fingerprint(),
        warnings,
        flight);
  }

  private static @Nullable Integer uavsFor(PatrolPlan plan, double revisitS) {
    Mission mission = plan.mission();
    double idealUavs = 2 * mission.stretch().lengthM() / mission.fleet().speedMps() / revisitS;
    for (int uavs = (int) Math.max(1, Math.ceil(idealUavs)); uavs <= Fleet.MAX_UAVS; uavs++) {
      if (Tolerances.of(plan, mission.stretch(), uavs).slowestRoundS() <= revisitS) {
        return uavs;
      }
    }
    return null;
  }
}

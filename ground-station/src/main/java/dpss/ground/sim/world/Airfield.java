package dpss.ground.sim.world;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.sim.vehicle.Pad;
import dpss.ground.sim.vehicle.Site;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.parameters.AutopilotSettings;
import dpss.onboard.port.autopilot.Autopilot;
import java.util.List;
import java.util.Map;

/**
 * Where the aircraft of a flight from pad to pad stand, and what they are fitted with.
 *
 * @param enduranceS how long each sound battery lasts
 */
public record Airfield(
    Mission mission, Site site, List<Pad> pads, Autopilot.Kind autopilot, double enduranceS) {
  /** Any will do, as long as it is far from zero: code that mixes up its heights must fail. */
  private static final double USUAL_SITE_AMSL_M = 480;

  private static final double BATTERY_MAH = 5_000;

  /** With the mission's pads, or if it has none with pads beside {@code starts}. */
  public static Airfield of(
      PatrolPlan plan, List<Start> starts, Autopilot.Kind autopilot, double enduranceS) {
    Mission mission = plan.mission();
    Launch launch = mission.launch();
    List<Pad> pads =
        launch == null
            ? Pads.beside(plan, starts)
            : launch.pads().stream()
                .limit(mission.numbers())
                .map(place -> new Pad(place, mission.terrain().groundM(place)))
                .toList();
    double amslM =
        requireNonNullElse(
            mission.terrain().siteAmslM(),
            requireNonNullElse(mission.layers().siteAmslM(), USUAL_SITE_AMSL_M));
    return new Airfield(
        mission,
        new Site(pads.get(0).place(), amslM, mission.terrain()),
        pads,
        autopilot,
        enduranceS);
  }

  /** What that aircraft's parameter file sets. */
  public Map<String, Double> parameters(int uav) {
    return new AutopilotSettings(mission, uav, pads.get(uav).heightM())
        .values(autopilot, BATTERY_MAH);
  }
}

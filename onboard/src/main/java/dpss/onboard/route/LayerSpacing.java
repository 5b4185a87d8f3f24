package dpss.onboard.route;

import dpss.onboard.mission.Envelope;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.FlightPlan;
import dpss.onboard.mission.HeightErrors;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.Layers;
import dpss.onboard.mission.Mission;
import dpss.onboard.support.text.Text;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * How far apart the layers must be, and how many fit, when heights err as {@code [flight]} says.
 */
public final class LayerSpacing {
  /** For the autopilot's own lag in holding a height. */
  private static final double TRACKING_M = 0.2;

  /** The same where it follows the ground, and its climb rate keeps changing. */
  private static final double SLOPE_TRACKING_M = 0.8;

  private LayerSpacing() {}

  /** Nearer layers than this cannot keep the mission's separation. */
  public static double neededM(Mission mission) {
    FlightPlan flight = mission.flight();
    HeightErrors errors = flight.heightErrors();
    double wanderM = 2 * Envelope.SIGMAS * flight.envelope().altitudeErrorM();
    // Two aircraft over one spot each take the surface where they believe themselves to be.
    double slope = mission.terrain().steepestSlope();
    double surfaceM =
        slope == 0 ? 0 : SLOPE_TRACKING_M + 2 * slope * flight.envelope().greatestPositionErrorM();
    // The weather cancels between aircraft that arm together, as all do unless there are spares.
    double weatherM = mission.fleet().spares() > 0 ? driftM(mission) : 0;
    double apartM =
        mission.limits().separationM()
            + Math.sqrt(wanderM * wanderM + surfaceM * surfaceM)
            + weatherM
            + errors.scaleSpread() * mission.layers().ceilingM()
            + errors.scaleError() * unevenM(mission);
    return apartM / (1 - errors.scaleError());
  }

  /** The spacing to give a new mission, in tenths of a metre. */
  public static double advisedM(Mission mission) {
    return Math.ceil(10 * (neededM(mission) + TRACKING_M) - 1e-6) / 10;
  }

  /** The most that an aircraft is off its height, when it is {@code climbedM} above its pad. */
  public static double greatestErrorM(Mission mission, double climbedM) {
    FlightPlan flight = mission.flight();
    return Envelope.SIGMAS * flight.envelope().altitudeErrorM()
        + driftM(mission)
        + flight.heightErrors().scaleError() * Math.abs(climbedM);
  }

  /** How many layers of that spacing stay under the ceiling over level ground, errors included. */
  public static int fitting(Mission mission, double spacingM) {
    Layers layers = mission.layers();
    double topM =
        (layers.ceilingM() - greatestErrorM(mission, 0))
            / (1 + mission.flight().heightErrors().scaleError());
    return (int)
        Math.max(
            0, Math.min(2 * Fleet.MAX_UAVS, Math.floor((topM - layers.lowestM()) / spacingM) + 1));
  }

  /** What is wrong with the mission's layers in flight, and the remedy; null if nothing is. */
  public static @Nullable String problem(Mission mission) {
    if (mission.numbers() == 1 || mission.layers().spacingM() >= neededM(mission) - 1e-9) {
      return null;
    }
    return Text.format(
        "layers %s m apart cannot keep aircraft %s m apart when their heights err as [flight] says. Raise altitude.spacing_m to %.1f.",
        Text.plain(mission.layers().spacingM()),
        Text.plain(mission.limits().separationM()),
        advisedM(mission));
  }

  /** Each barometer counts from its own pad, so the pads' heights enter its error. */
  private static double unevenM(Mission mission) {
    Launch launch = mission.launch();
    if (launch == null || launch.pads().isEmpty()) {
      return 0;
    }
    DoubleSummaryStatistics heightsM =
        launch.pads().stream().mapToDouble(mission.terrain()::groundM).summaryStatistics();
    return heightsM.getMax() - heightsM.getMin();
  }

  /** Over the longest sortie that a battery allows. */
  private static double driftM(Mission mission) {
    double enduranceS = mission.fleet().enduranceOrUsualS();
    double sortieS = enduranceS * (1 - mission.flight().reservePercent() / 100);
    return mission.flight().heightErrors().driftMPerH() * sortieS / 3_600;
  }
}

package dpss.onboard.flight;

import static java.util.Objects.requireNonNullElse;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.parameters.AutopilotSettings;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.port.log.Status;
import dpss.onboard.route.LayerSpacing;
import dpss.onboard.support.text.Text;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The checks of the vehicle before a start. All of them run, and each failure names its remedy. */
public final class Preflight {
  /** A start needs this much more than the reserve. */
  private static final double USEFUL_PERCENT = 15;

  private static final double LEAST_CLIMB_M = 3;
  private static final int LEAST_TICK_HZ = 5;
  private static final double LEAST_PAD_TOLERANCE_M = 6;

  /** As much as ArduPilot lets a model be shifted to fit the take-off point. */
  private static final double MAX_MODEL_ERROR_M = 30;

  private final Aircraft aircraft;
  private final @Nullable String spacingProblem;
  private final AutopilotSettings settings;
  private final Supplier<Map<String, Double>> parameters;

  /** The search of a long perimeter is too slow for every tick. */
  private @Nullable GeoPoint measuredFrom;

  private double distanceM;

  /**
   * One check, and what is wrong if anything is.
   *
   * @param found put into words only on demand, as the checks run every second
   */
  public record Finding(String name, Supplier<String> found, List<String> problems) {
    public static Finding of(String name, String found, @Nullable String problem) {
      return of(name, () -> found, problem);
    }

    static Finding of(String name, Supplier<String> found, @Nullable String problem) {
      return new Finding(name, found, problem == null ? List.of() : List.of(problem));
    }
  }

  public Preflight(Aircraft aircraft, Supplier<Map<String, Double>> parameters) {
    this.parameters = parameters;
    this.aircraft = aircraft;
    spacingProblem = LayerSpacing.problem(aircraft.mission());
    settings = new AutopilotSettings(aircraft.mission(), aircraft.uav(), aircraft.padHeightM());
  }

  List<String> problems(@Nullable VehicleState vehicle) {
    return vehicle == null
        ? List.of()
        : findings(vehicle).stream().flatMap(finding -> finding.problems().stream()).toList();
  }

  public List<Finding> findings(VehicleState vehicle) {
    VehicleState.Position position = vehicle.position();
    double layerM = position == null ? aircraft.layerM() : aircraft.layerAboveHomeM(position);
    return List.of(
        Finding.of("autopilot", Text.keyword(vehicle.kind()), autopilotProblem(vehicle)),
        position(vehicle),
        battery(vehicle),
        new Finding(
            "autopilot settings",
            () -> "timeout, failsafe and return height",
            settings.problems(vehicle, parameters.get())),
        Finding.of(
            "layer", () -> Text.format("%.1f m above the pad", layerM), layerProblem(layerM)),
        distance(vehicle),
        pad(vehicle));
  }

  private @Nullable String autopilotProblem(VehicleState vehicle) {
    if (aircraft.mission().fleet().tickHz() < LEAST_TICK_HZ) {
      return "an autopilot needs set-points more often. Raise fleet.tick_hz to "
          + LEAST_TICK_HZ
          + " or more.";
    }
    if (!vehicle.linkUp()) {
      return "the autopilot has fallen silent. Check its power and the wiring.";
    }
    if (vehicle.airborne() == null) {
      return "the autopilot has not said whether it is on the ground. Check that the link works both ways.";
    }
    if (vehicle.armed() && !vehicle.flying()) {
      return "it is armed on the ground. Disarm it.";
    }
    // After a landing PX4 is back in OFFBOARD, where it is never ready; a start leaves that mode
    // first.
    boolean excused =
        vehicle.armed()
            || (vehicle.kind() == Autopilot.Kind.PX4 && vehicle.mode() == VehicleState.Mode.GUIDED);
    return vehicle.readyToArm() || excused
        ? null
        : "the autopilot's own pre-arm checks fail. Give it a minute, then see why in a ground control program.";
  }

  private static Finding position(VehicleState vehicle) {
    String trouble = vehicle.positionTrouble();
    if (trouble == null && vehicle.home() == null) {
      trouble = "the autopilot has no home position";
    }
    VehicleState.Position position = vehicle.position();
    return Finding.of(
        "position",
        () -> position == null ? "none" : position.place().describe(),
        trouble == null ? null : trouble + ". Wait for a fix, under open sky.");
  }

  /** One that is handed over in the air is never refused for its battery: it then returns. */
  private Finding battery(VehicleState vehicle) {
    Double told = vehicle.batteryPercent();
    if (vehicle.flying()) {
      return Finding.of("battery", "in flight", null);
    }
    if (told == null) {
      return Finding.of(
          "battery",
          "unknown",
          "the autopilot does not tell the battery's charge. Set up its battery monitor.");
    }
    double percent = Energy.chargePercent(aircraft.mission(), vehicle);
    double neededPercent =
        Math.min(100, aircraft.mission().flight().reservePercent() + USEFUL_PERCENT);
    String found = Math.round(percent) + "%";
    return Finding.of(
        "battery",
        found,
        percent >= neededPercent
            ? null
            : Text.format(
                "the battery is at %s%s, and a start needs %.0f%%. %s",
                found,
                percent < told ? " by its voltage" : "",
                neededPercent,
                percent < told
                    ? "Change it, or see to flight.lipo_cells."
                    : "Change it, and restart a PX4 so that it counts anew."));
  }

  private @Nullable String layerProblem(double layerM) {
    if (!aircraft.knowsSiteHeight()) {
      return "the layers have no common zero. Give pad_height_m in the aircraft's settings (0 for all, if the pads"
          + " are level), or altitude.site_amsl_m in the mission.";
    }
    if (spacingProblem != null) {
      return spacingProblem;
    }
    // Over hills the layer is as high above the pad as the ground around it demands.
    boolean level = aircraft.mission().terrain().steepestSlope() == 0;
    return layerM >= LEAST_CLIMB_M && (layerM <= aircraft.mission().layers().ceilingM() || !level)
        ? null
        : Text.format(
            "its layer is %.0f m above its pad. Check pad_height_m, altitude.site_amsl_m and altitude.lowest_m.",
            layerM);
  }

  /**
   * Whether it stands where the mission says, and on ground as high as the elevation model says.
   */
  private Finding pad(VehicleState vehicle) {
    GeoPoint pad = aircraft.surveyedPad();
    VehicleState.Position position = vehicle.position();
    if (pad == null || position == null || vehicle.flying()) {
      return Finding.of("pad", "where it takes off", null);
    }
    double offM = pad.offsetTo(position.place()).lengthM();
    double allowedM =
        Math.max(LEAST_PAD_TOLERANCE_M, 3 * aircraft.plan().envelope().greatestPositionErrorM());
    if (offM > allowedM) {
      return Finding.of(
          "pad",
          "",
          Text.format(
              "it stands %.0f m from its pad, where it would land. Carry it to %s, or correct launch.pads.",
              offM, pad.describe()));
    }
    return Finding.of("pad", "as in the mission", heightProblem(position.amslM(), vehicle.gps()));
  }

  /** The flight counts its heights from the pad, so a model above the ellipsoid serves as well. */
  private @Nullable String heightProblem(double amslM, Status.@Nullable Gps gps) {
    Double siteM = aircraft.mission().terrain().siteAmslM();
    if (siteM == null) {
      return null;
    }
    double modelM =
        requireNonNullElse(aircraft.mission().layers().siteAmslM(), siteM)
            + aircraft.padAboveSiteM();
    double geoidM = gps == null ? 0 : requireNonNullElse(gps.geoidM(), 0.0);
    return Math.min(Math.abs(amslM - modelM), Math.abs(amslM + geoidM - modelM))
            <= MAX_MODEL_ERROR_M
        ? null
        : Text.format(
            "GPS puts its pad %.0f m above sea level, and the elevation model %.0f m. Check that the model is of this site, and in metres.",
            amslM, modelM);
  }

  private Finding distance(VehicleState vehicle) {
    String name = "distance to the perimeter";
    if (vehicle.position() == null) {
      return Finding.of(name, "unknown without a position", null);
    }
    GeoPoint here = vehicle.position().place();
    if (measuredFrom == null || measuredFrom.offsetTo(here).lengthM() > 1 + distanceM / 20) {
      Perimeter path = aircraft.mission().perimeter();
      measuredFrom = here;
      distanceM = here.distanceM(path.at(path.nearestM(here, 0, path.lengthM())));
    }
    // A surveyed pad is where the planner wanted it, however far that is.
    boolean surveyed = aircraft.surveyedPad() != null && !vehicle.flying();
    double mostM =
        surveyed ? Double.POSITIVE_INFINITY : aircraft.mission().flight().maxPadDistanceM();
    double leastM =
        vehicle.flying() || surveyed || aircraft.mission().numbers() == 1
            ? 0
            : aircraft.plan().padClearanceM();
    String problem = null;
    if (distanceM > mostM) {
      problem =
          Text.format(
              "it is %,.0f m from the perimeter. Check the mission, or raise flight.max_pad_distance_m from %.0f.",
              distanceM, mostM);
    } else if (distanceM < leastM) {
      problem =
          Text.format(
              "its pad is %.0f m from the perimeter, where others pass overhead. Move it to %.0f m or more.",
              distanceM, Math.ceil(leastM));
    }
    return Finding.of(name, () -> Text.format("%,.0f m", distanceM), problem);
  }
}

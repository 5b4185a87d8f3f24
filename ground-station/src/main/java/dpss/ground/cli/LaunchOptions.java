package dpss.ground.cli;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.plan.MissionDraft;
import dpss.ground.plan.Planner;
import dpss.ground.plan.field.Heights;
import dpss.ground.plan.perimeter.Candidate;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.TerrainTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code dpss init} that plan a whole flight. */
final class LaunchOptions {

  private static final String DEGREES = "\\s*([-+]?\\d+(?:\\.\\d+)?)\\s*";
  private static final Pattern PLACE = Pattern.compile(DEGREES + "," + DEGREES);

  @Option(
      names = "--launch",
      paramLabel = "LAT,LON",
      description =
          "Plans a whole flight, from take-off to landing, with a pad for each aircraft at this site.")
  private @Nullable String launch;

  @Option(
      names = "--endurance",
      paramLabel = "SECONDS",
      description = "How long a battery lasts in the air. Default with --launch: 1500.")
  private @Nullable Double enduranceS;

  @Option(
      names = "--route",
      paramLabel = "perimeter|direct",
      description = "The way out and home; direct may cross the fire. Default: perimeter.")
  private Launch.@Nullable Route route;

  @Option(
      names = "--heights",
      paramLabel = "ordinary|rtk",
      description =
          "How the aircraft measure their heights: by barometer or plain GPS, or by RTK GPS. Default with --launch: ordinary.")
  private @Nullable Heights heights;

  @Option(
      names = "--spares",
      paramLabel = "K|auto",
      description =
          "Further aircraft, which take over as batteries run down. auto takes the fewest that keep every segment patrolled. Default: 0.")
  private @Nullable String spares;

  @Option(
      names = "--terrain",
      paramLabel = "FILE",
      description =
          "The ground's heights: GeoTIFF, .hgt or .hgt.zip. Give it again for further tiles.")
  private List<Path> terrain = new ArrayList<>();

  @Option(
      names = "--clearance",
      paramLabel = "METRES",
      description = "The room to leave over that ground for trees and its errors. Default: 15.")
  private @Nullable Double clearanceM;

  Planner.Written plan(String name, Candidate perimeter, int uavs) {
    checkNumbers();
    if (launch == null) {
      if (route != null || spares != null || !terrain.isEmpty()) {
        throw new BadInputException(
            "--route, --spares and --terrain plan a whole flight. Add --launch LAT,LON, the place"
                + " where the aircraft take off.");
      }
      return Planner.write(MissionDraft.of(name, perimeter, uavs, enduranceS, heights));
    }
    return Planner.write(
        MissionDraft.of(
            name,
            perimeter,
            uavs,
            requireNonNullElse(enduranceS, Fleet.USUAL_ENDURANCE_S),
            requireNonNullElse(heights, Heights.ORDINARY)),
        new Planner.LaunchSite(
            place(launch),
            requireNonNullElse(route, Launch.Route.PERIMETER),
            spareCount(),
            terrain,
            requireNonNullElse(clearanceM, TerrainTable.USUAL_CLEARANCE_M)));
  }

  private void checkNumbers() {
    if (enduranceS != null && !(enduranceS >= 1 && enduranceS <= 10_000_000)) {
      throw new BadInputException("--endurance takes seconds, from 1 to 10000000.");
    }
    if (clearanceM != null && (terrain.isEmpty() || !(clearanceM >= 0 && clearanceM <= 1_000))) {
      throw new BadInputException("--clearance takes metres, from 0 to 1000, and needs --terrain.");
    }
  }

  private static GeoPoint place(String text) {
    Matcher parts = PLACE.matcher(text);
    if (parts.matches()) {
      double latitude = Double.parseDouble(parts.group(1));
      double longitude = Double.parseDouble(parts.group(2));
      if (Math.abs(latitude) <= 88.9 && Math.abs(longitude) <= 360) {
        return new GeoPoint(latitude, longitude);
      }
    }
    throw new BadInputException(
        "--launch takes a latitude and then a longitude, in degrees, such as 47.3971,8.5451.");
  }

  /** Null for auto, which leaves the number to the planner. */
  private @Nullable Integer spareCount() {
    if (spares == null) {
      return 0;
    }
    if (spares.equalsIgnoreCase("auto")) {
      return null;
    }
    if (!spares.matches("\\d{1,3}") || Integer.parseInt(spares) > Fleet.MAX_UAVS) {
      throw new BadInputException(
          "--spares takes auto, or a number from 0 to " + Fleet.MAX_UAVS + ".");
    }
    return Integer.parseInt(spares);
  }
}

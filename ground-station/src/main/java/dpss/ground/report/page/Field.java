package dpss.ground.report.page;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.mission.Terrain;
import dpss.onboard.mission.TerrainModel;
import dpss.onboard.route.Deployment;
import dpss.onboard.route.Leg;
import dpss.onboard.route.Routes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a whole flight adds to a {@link Site}. Places are east and north on the page's plane.
 *
 * @param waysOut of each UAV, from its pad to where it begins the patrol
 * @param profile along the perimeter: the position, the ground, and the surface from which the
 *     layers count
 * @param hillshade null on level ground
 */
public record Field(
    List<double[]> pads,
    List<List<double[]>> waysOut,
    List<double[]> profile,
    @Nullable Hillshade hillshade) {
  private static final int PROFILE_STEPS = 600;
  private static final int STEPS_A_LEG = 200;

  static Field of(Mission mission) {
    Perimeter path = mission.perimeter();
    PagePlane plane = new PagePlane(path.at(0));
    Routes routes = Routes.of(PatrolPlan.of(mission, Setting.FLIGHT));
    List<Deployment.Station> stations = Deployment.of(routes, mission.stretch()).stations();
    return new Field(
        IntStream.range(0, mission.numbers())
            .mapToObj(uav -> plane.point(routes.pad(uav).place()))
            .toList(),
        IntStream.range(0, stations.size())
            .mapToObj(uav -> line(path, routes.out(routes.pad(uav), stations.get(uav).positionM())))
            .toList(),
        profile(path, mission.terrain()),
        mission.terrain() instanceof TerrainModel model
            ? Hillshade.of(model.table().heights(), path.at(0))
            : null);
  }

  private static List<double[]> line(Perimeter path, List<Leg> legs) {
    PagePlane plane = new PagePlane(path.at(0));
    List<double[]> points = new ArrayList<>();
    for (Leg leg : legs) {
      int steps = leg instanceof Leg.Along && leg.lengthM() > 0 ? STEPS_A_LEG : 1;
      for (int step = 0; step <= steps; step++) {
        double alongM = leg.fromM() + (leg.toM() - leg.fromM()) * step / steps;
        points.add(plane.point(leg.at(path, alongM)));
      }
    }
    return points;
  }

  private static List<double[]> profile(Perimeter path, Terrain terrain) {
    int steps = terrain.steepestSlope() == 0 ? 1 : PROFILE_STEPS;
    List<double[]> points = new ArrayList<>();
    for (int step = 0; step <= steps; step++) {
      double positionM = path.lengthM() * step / steps;
      GeoPoint place = path.at(positionM);
      points.add(PagePlane.rounded(positionM, terrain.groundM(place), terrain.surfaceM(place)));
    }
    return points;
  }
}

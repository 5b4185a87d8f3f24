package dpss.ground.report.page;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A mission as every page draws it.
 *
 * @param path the perimeter on the page's plane: east, north and position along it, in metres
 * @param field null unless it is a whole flight
 */
public record Site(
    String name,
    Fleet.Algorithm algorithm,
    double lengthM,
    boolean closed,
    double speedMps,
    double boundS,
    double idealRevisitS,
    Span stretch,
    List<Span> segments,
    List<Double> layersM,
    double ceilingM,
    GeoPoint origin,
    List<double[]> path,
    @Nullable Field field) {
  private static final int MAX_POINTS = 4_000;

  public static Site of(Mission mission) {
    Perimeter perimeter = mission.perimeter();
    return new Site(
        mission.name(),
        mission.fleet().algorithm(),
        perimeter.lengthM(),
        perimeter.closed(),
        mission.fleet().speedMps(),
        mission.boundS(),
        mission.idealRevisitS(),
        mission.stretch(),
        IntStream.range(0, mission.fleet().uavs()).mapToObj(mission::segment).toList(),
        IntStream.range(0, mission.numbers()).mapToObj(mission.layers()::altitudeM).toList(),
        mission.layers().ceilingM(),
        perimeter.at(0),
        path(perimeter),
        mission.wholeFlight() ? Field.of(mission) : null);
  }

  private static List<double[]> path(Perimeter perimeter) {
    int steps = (int) Math.min(MAX_POINTS, Math.ceil(2 * perimeter.lengthM()));
    List<double[]> points = new ArrayList<>();
    for (int step = 0; step <= steps; step++) {
      double positionM = perimeter.lengthM() * step / steps;
      Offset offset = perimeter.at(0).offsetTo(perimeter.at(positionM));
      points.add(PagePlane.rounded(offset.eastM(), offset.northM(), positionM));
    }
    return points;
  }
}

package dpss.ground.sim.promises;

import dpss.ground.sim.vehicle.Multirotor;
import dpss.ground.sim.vehicle.Site;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.Mission;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the program may steer one aircraft: near the perimeter, or near one straight line from its
 * pad to the perimeter. On a direct route the truth does not say where that line ends, so any end
 * will do that fits the whole of this leg.
 */
final class Corridor {
  private static final int MAX_ENDS = 4_000;

  private final Perimeter path;
  private final Site site;
  private final Offset pad;
  private final double widthM;
  private final List<Offset> ends;
  private List<Offset> fitting;
  private Offset searchedFrom = Offset.ZERO;
  private double nearestM;
  private double distanceM = Double.NaN;

  Corridor(Mission mission, Multirotor vehicle) {
    path = mission.perimeter();
    site = vehicle.site();
    pad = site.offsetOf(vehicle.pad().place());
    widthM = mission.flight().corridorM();
    Launch launch = mission.launch();
    DoubleStream endsM;
    if (launch != null && launch.route() == Launch.Route.DIRECT) {
      int steps = (int) Math.min(MAX_ENDS, Math.ceil(path.lengthM() / (widthM / 8)));
      endsM = IntStream.rangeClosed(0, steps).mapToDouble(step -> path.lengthM() * step / steps);
    } else {
      endsM =
          Stream.of(path.span(), mission.stretch())
              .mapToDouble(span -> path.nearestM(vehicle.pad().place(), span.fromM(), span.toM()));
    }
    ends = endsM.mapToObj(endM -> site.offsetOf(path.at(endM)).minus(pad)).toList();
    fitting = ends;
  }

  /** A new leg begins, which may follow another line. */
  void restart() {
    fitting = ends;
  }

  /** Whether {@code place}, the next of this leg, is within it. */
  boolean admits(Offset place) {
    Offset fromPad = place.minus(pad);
    if (fromPad.lengthM() <= widthM || nearPerimeter(place)) {
      restart();
      return true;
    }
    fitting = fitting.stream().filter(end -> fromPad.distanceToLineM(end) <= widthM).toList();
    return !fitting.isEmpty();
  }

  /** The whole perimeter is searched only when the last search no longer settles the matter. */
  private boolean nearPerimeter(Offset place) {
    double movedM = place.minus(searchedFrom).lengthM();
    if (Math.abs(distanceM - widthM) > movedM) {
      return distanceM < widthM;
    }
    searchedFrom = place;
    search(Math.max(0, nearestM - 2 * widthM), Math.min(path.lengthM(), nearestM + 2 * widthM));
    if (distanceM > widthM) {
      search(0, path.lengthM());
    }
    return distanceM <= widthM;
  }

  private void search(double fromM, double toM) {
    nearestM = path.nearestM(site.placeOf(searchedFrom), fromM, toM);
    distanceM = site.offsetOf(path.at(nearestM)).minus(searchedFrom).lengthM();
  }
}

package dpss.ground.sim.world;

import dpss.ground.sim.vehicle.Pad;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.PatrolPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Lays out pads for a mission that has none, as docs/flying.md tells a user to. */
final class Pads {
  private static final int MAX_TRIES = 2_000;

  private Pads() {}

  /**
   * Beside the starts, clear of the path and of each other's way to it, and at different heights.
   */
  static List<Pad> beside(PatrolPlan plan, List<Start> starts) {
    Perimeter path = plan.mission().perimeter();

    double unevenM = Math.min(4, plan.mission().layers().lowestM() / 5);
    List<Pad> pads = new ArrayList<>();
    List<GeoPoint> spurs = new ArrayList<>();
    for (Start start : starts) {
      GeoPoint place = find(plan, start.positionM(), spurs);
      Offset toPath = place.offsetTo(path.at(path.nearestM(place, 0, path.lengthM())));
      IntStream.rangeClosed(0, 4).forEach(part -> spurs.add(place.plus(toPath.times(part / 4.0))));
      pads.add(
          new Pad(
              place, plan.mission().terrain().groundM(place) + unevenM * (pads.size() % 3 - 1)));
    }
    return pads;
  }

  private static GeoPoint find(PatrolPlan plan, double wantedM, List<GeoPoint> taken) {
    Perimeter path = plan.mission().perimeter();
    double clearM = plan.padClearanceM() + 2;
    // Onwards first, which keeps a bunched fleet in order; then back.
    for (int attempt = 0; attempt < 2 * MAX_TRIES; attempt++) {
      double positionM = wantedM + (attempt < MAX_TRIES ? attempt / 2 : (MAX_TRIES - attempt) / 2);
      Offset across =
          path.headingAt(positionM).toTheRight().times(attempt % 2 == 0 ? clearM + 2 : -clearM - 2);
      GeoPoint foot = path.at(positionM);
      GeoPoint place = foot.plus(across);
      boolean free =
          taken.stream()
              .allMatch(
                  other ->
                      Math.min(other.offsetTo(place).lengthM(), other.offsetTo(foot).lengthM())
                          >= clearM);
      if (free
          && plan.mission().stretch().contains(positionM)
          && Math.abs(path.nearestM(place, 0, path.lengthM()) - positionM) < 1) {
        return place;
      }
    }
    throw new BadInputException(
        "there is no room beside the perimeter for this many pads. Fly fewer UAVs.");
  }
}

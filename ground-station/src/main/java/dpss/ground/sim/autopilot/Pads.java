package dpss.ground.sim.autopilot;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.sim.world.Start;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.PatrolPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Lays out the pads of an emulated fleet as docs/flying.md tells a user to. */
public final class Pads {
  /** Any will do, as long as it is far from zero: code that mixes up its heights must fail. */
  public static final double SITE_AMSL_M = 480;

  private static final int MAX_TRIES = 2_000;

  private Pads() {}

  /**
   * Beside the starts, clear of the path and of each other's way to it, and at different heights.
   */
  public static List<Pad> beside(PatrolPlan plan, List<Start> starts) {
    Perimeter path = plan.mission().perimeter();
    double siteM = requireNonNullElse(plan.mission().layers().siteAmslM(), SITE_AMSL_M);
    double unevenM = Math.min(4, plan.mission().layers().lowestM() / 5);
    List<Pad> pads = new ArrayList<>();
    List<GeoPoint> spurs = new ArrayList<>();
    for (Start start : starts) {
      GeoPoint place = find(plan, start.positionM(), spurs);
      Offset toPath = place.offsetTo(path.at(path.nearestM(place, 0, path.lengthM())));
      IntStream.rangeClosed(0, 4).forEach(part -> spurs.add(place.plus(toPath.times(part / 4.0))));
      pads.add(new Pad(place, siteM + unevenM * (pads.size() % 3 - 1)));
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

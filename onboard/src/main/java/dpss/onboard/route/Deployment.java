package dpss.onboard.route;

import static java.util.Objects.requireNonNull;

import dpss.onboard.geo.Span;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.Mission;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where each UAV waits to begin the rule, and when it can be there. In a converged fleet all UAVs
 * reach an end of their segments together, every other one its left end. A fleet that begins from
 * there is converged from the start.
 *
 * @param stations one for each UAV of the fleet
 */
public record Deployment(List<Station> stations) {
  /** A station is this far inside its segment, so that nobody has to stop right at an end. */
  private static final double INSET_M = 3;

  /**
   * One UAV's start.
   *
   * @param direction in which it begins, 1 or -1
   * @param arrivalS from the start command
   */
  public record Station(double positionM, int direction, double arrivalS) {}

  /**
   * Of a whole flight. Of the two ways to pair the UAVs, it takes the one that is sooner complete.
   */
  public static Deployment of(Routes routes, Span stretch) {
    Mission mission = routes.plan().mission();
    List<Pad> pads = IntStream.range(0, mission.fleet().uavs()).mapToObj(routes::pad).toList();
    if (requireNonNull(mission.launch()).join() == Launch.Join.NEAREST) {
      return new Deployment(pads.stream().map(pad -> nearest(routes, pad, stretch)).toList());
    }
    Deployment one = paired(routes, pads, stretch, 1);
    Deployment other = paired(routes, pads, stretch, -1);
    return other.completeS() < one.completeS() ? other : one;
  }

  /** The start of a UAV that joins the perimeter where it is nearest, heading for its segment. */
  public static Station nearest(Routes routes, Pad pad, Span stretch) {
    int uavs = routes.plan().mission().fleet().uavs();
    double positionM = routes.nearestM(pad.uav(), pad.place(), stretch);
    int direction = positionM > stretch.part(pad.uav(), uavs).toM() ? -1 : 1;
    return new Station(positionM, direction, routes.outS(pad, positionM));
  }

  /** When the last UAV is at its station, from the start command. */
  public double completeS() {
    return stations.stream().mapToDouble(Station::arrivalS).max().orElse(0);
  }

  private static Deployment paired(
      Routes routes, List<Pad> pads, Span stretch, int firstDirection) {
    List<Station> stations = new ArrayList<>();
    for (Pad pad : pads) {
      Span segment = stretch.part(pad.uav(), pads.size());
      int direction = pad.uav() % 2 == 0 ? firstDirection : -firstDirection;
      double positionM =
          segment.endM(-direction) + direction * Math.min(INSET_M, segment.lengthM() / 4);
      stations.add(new Station(positionM, direction, routes.outS(pad, positionM)));
    }
    return new Deployment(List.copyOf(stations));
  }
}

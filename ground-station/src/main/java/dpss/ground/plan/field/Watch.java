package dpss.ground.plan.field;

import dpss.onboard.geo.Span;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.route.Deployment;
import dpss.onboard.route.Leg;
import dpss.onboard.route.Pad;
import dpss.onboard.route.Routes;
import dpss.onboard.route.ShiftPlan;
import java.util.ArrayList;
import java.util.List;

/**
 * The course of a whole flight on its first batteries, with every cost taken from {@link Routes}.
 * Times count from the start command.
 */
final class Watch {
  private static final int SAMPLES_A_LEG = 40;

  private final Mission mission;
  private final Routes routes;
  private final ShiftPlan shift;
  private final Deployment deployment;
  private final List<Pad> pads = new ArrayList<>();

  Watch(Mission mission) {
    this.mission = mission;
    routes = Routes.of(PatrolPlan.of(mission, Setting.FLIGHT));
    shift = ShiftPlan.of(routes);
    deployment = Deployment.of(routes, mission.stretch());
    for (int uav = 0; uav < mission.fleet().uavs(); uav++) {
      pads.add(routes.pad(uav));
    }
  }

  ShiftPlan shift() {
    return shift;
  }

  double deployedS() {
    return deployment.completeS();
  }

  /** One pass of a segment, at the pace of the slowest. */
  double legS() {
    return shift.places().get(0).legS();
  }

  /** When every point has been passed, on the way out or on the first leg. */
  double firstCoverS() {
    List<List<Leg>> waysOut =
        pads.stream().map(pad -> routes.out(pad, station(pad).positionM())).toList();
    double lastS = 0;
    for (Pad owner : pads) {
      for (int sample = 0; sample <= SAMPLES_A_LEG; sample++) {
        double positionM = positionM(owner, sample);
        double firstS = timeS(sample);
        for (Pad pad : pads) {
          if (waysOut.get(pad.uav()).stream().anyMatch(leg -> passes(leg, positionM))) {
            firstS = Math.min(firstS, routes.outS(pad, positionM));
          }
        }
        lastS = Math.max(lastS, firstS);
      }
    }
    return lastS;
  }

  /** When the first battery turns its aircraft home. */
  double endS() {
    return pads.stream().mapToDouble(this::turnsHomeS).min().orElseThrow();
  }

  /** The flying time that it takes for every UAV to fly its segment once and come home. */
  double neededS() {
    return pads.stream().mapToDouble(this::neededS).max().orElseThrow();
  }

  /** The UAV that needs the most of it. */
  int farthestUav() {
    double neededS = neededS();
    return pads.stream().filter(pad -> neededS(pad) == neededS).findFirst().orElseThrow().uav();
  }

  boolean withinReach() {
    return neededS() <= shift.sortieS();
  }

  private double neededS(Pad pad) {
    double neededS = 0;
    for (int sample = 0; sample <= SAMPLES_A_LEG; sample++) {
      neededS = Math.max(neededS, homeAgainS(pad, sample));
    }
    return neededS;
  }

  private double turnsHomeS(Pad pad) {
    // Until a round before the end, the battery allows the way home from anywhere in the segment.
    double safeS = shift.sortieS() - neededS(pad) - legS();
    long sample = (long) Math.max(0, safeS / legS() * SAMPLES_A_LEG);
    while (homeAgainS(pad, sample) < shift.sortieS()) {
      sample++;
    }
    return timeS(sample);
  }

  private double homeAgainS(Pad pad, long sample) {
    return timeS(sample) + ShiftPlan.HOME_MARGIN * routes.homeS(pad, positionM(pad, sample));
  }

  private double timeS(long sample) {
    return deployedS() + legS() * (double) sample / SAMPLES_A_LEG;
  }

  /** A UAV of a converged fleet flies to and fro between the ends of its segment. */
  private double positionM(Pad pad, long sample) {
    Span segment = mission.segment(pad.uav());
    int direction = station(pad).direction();
    double share = 1 - Math.abs((double) (sample % (2 * SAMPLES_A_LEG)) / SAMPLES_A_LEG - 1);
    return segment.endM(-direction) + direction * share * segment.lengthM();
  }

  private Deployment.Station station(Pad pad) {
    return deployment.stations().get(pad.uav());
  }

  private static boolean passes(Leg leg, double positionM) {
    return leg instanceof Leg.Along && (positionM - leg.fromM()) * (leg.toM() - positionM) >= 0;
  }
}

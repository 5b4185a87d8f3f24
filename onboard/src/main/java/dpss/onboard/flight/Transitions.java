package dpss.onboard.flight;

import dpss.onboard.flight.FlightStage.Around;
import dpss.onboard.flight.FlightStage.Flying;
import dpss.onboard.flight.FlightStage.Guided;
import dpss.onboard.flight.FlightStage.HandedOver;
import dpss.onboard.flight.FlightStage.Hold;
import dpss.onboard.flight.FlightStage.Landing;
import dpss.onboard.flight.FlightStage.OnPad;
import dpss.onboard.flight.FlightStage.Outbound;
import dpss.onboard.flight.FlightStage.Patrol;
import dpss.onboard.flight.FlightStage.Released;
import dpss.onboard.flight.FlightStage.Returning;
import dpss.onboard.flight.FlightStage.TakingOff;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.route.Course;
import dpss.onboard.route.Deployment;
import dpss.onboard.route.Leg;
import dpss.onboard.route.Pad;
import dpss.onboard.route.ReturnHeights;
import dpss.onboard.route.Routes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The changes of stage that a command and a failsafe have in common, each with its new course. */
final class Transitions {
  private final Aircraft aircraft;
  private final Mission mission;
  private final Routes routes;
  private final Steering steering;
  private final Hazards hazards;
  private final FleetStart fleetStart;

  /** Null without surveyed pads. Finding its nearest point takes too long for a tick. */
  private final @Nullable Pad surveyed;

  private final boolean autopilotCanReturn;

  Transitions(
      Aircraft aircraft, Routes routes, Steering steering, Hazards hazards, FleetStart fleetStart) {
    this.aircraft = aircraft;
    this.routes = routes;
    this.steering = steering;
    this.hazards = hazards;
    this.fleetStart = fleetStart;
    mission = aircraft.mission();
    autopilotCanReturn =
        mission.terrain().steepestSlope() == 0
            || ReturnHeights.of(mission, aircraft.uav()).underCeiling();
    surveyed = mission.wholeFlight() ? routes.pad(aircraft.uav()) : null;
  }

  /** To its own station, where it waits for the fleet if it starts {@code together} with it. */
  TakingOff deploy(boolean together, Situation now) {
    Sortie sortie = newSortie(aircraft.uav(), now.own().place(), now);
    Deployment.Station station = fleetStart.station(sortie.pad(), now.stretch());
    Arrival arrival =
        together
            ? new Arrival.WithTheFleet(station.direction())
            : new Arrival.AtOnce(station.direction());
    Course way = Course.of(routes.out(sortie.pad(), station.positionM()));
    return takingOff(new Outbound(sortie.with(way), arrival), TakeOff.Step.PREPARE, now);
  }

  TakingOff relieve(int place, TakeOff.Step first, Situation now) {
    return takingOff(asRelief(newSortie(place, now.own().place(), now)), first, now);
  }

  static Outbound asRelief(Sortie sortie) {
    return new Outbound(sortie, new Arrival.AsRelief(1, false, 0, 0));
  }

  /**
   * From a pilot's hands, to go on with what it was doing, or to join the patrol at {@code place}.
   */
  TakingOff takeBack(FlightStage stage, int place, Situation now) {
    Guided next;
    if (stage instanceof Released released) {
      next = released.guided().with(released.sortie().with(Alarms.NONE));
    } else {
      VehicleState.Home home = now.vehicle().home();
      Sortie sortie = newSortie(place, home == null ? now.own().place() : home.place(), now);
      next = resume(sortie.with(routes.fromAnywhere(sortie.pad(), now.own().place())), now);
    }
    return takingOff(next, TakeOff.Step.ENGAGE, now);
  }

  private static TakingOff takingOff(Guided next, TakeOff.Step first, Situation now) {
    return new TakingOff(next, first, 0, now.vehicle().modeNumber(), first != TakeOff.Step.ENGAGE);
  }

  /** A surveyed pad is kept to, so that landing errors do not add up over the sorties. */
  private Sortie newSortie(int place, GeoPoint tookOffAt, Situation now) {
    Pad pad = surveyed != null ? surveyed : routes.padAt(aircraft.uav(), tookOffAt);
    Guidance guidance = steering.begin(Course.at(pad.place()), now);
    return new Sortie(pad, place, guidance, Energy.atStart(mission, now.vehicle()), Alarms.NONE);
  }

  /** The autopilot has begun to follow our set-points. */
  Guided engaged(TakingOff stage, Situation now) {
    Sortie sortie = stage.sortie().with(Alarms.NONE);
    if (stage.ours()) {
      return stage.guided().with(sortie.with(steering.beginAtRest(sortie.course(), now)));
    }
    Guidance guidance = steering.rejoin(sortie.guidance(), now);
    if (guidance.sidestep().offset().lengthM() > mission.flight().corridorM()) {
      guidance = steering.begin(routes.fromAnywhere(sortie.pad(), now.own().place()), now);
    }
    return goOn(stage.guided(), sortie.with(guidance), now);
  }

  private Guided goOn(Guided before, Sortie sortie, Situation now) {
    if (before instanceof Hold hold) {
      return goOn(hold.interrupted(), sortie, now);
    }
    if (before instanceof Outbound outbound) {
      List<Leg> legs = outbound.sortie().course().legs();
      return outbound.arrival() instanceof Arrival.AsRelief
          ? asRelief(sortie.with(stopped(sortie.course())))
          : outbound.with(
              sortie.with(
                  routes.out(sortie.pad(), sortie.course(), legs.get(legs.size() - 1).toM())));
    }
    if (before instanceof Patrol patrol) {
      return sortie.course().onPerimeter()
          ? new Outbound(
              sortie.with(stopped(sortie.course())), new Arrival.AtOnce(patrol.direction()))
          : resume(sortie, now);
    }
    return returning(sortie, now);
  }

  /** The same course, ending where it can stop. */
  Course stopped(Course course) {
    return course.via(course.stoppingM(routes.plan().envelope().accelerationMps2()), List.of());
  }

  /** Back to the patrol by the shortest way. */
  Outbound resume(Sortie sortie, Situation now) {
    int uavs = mission.fleet().uavs();
    Span segment = now.stretch().part(Math.min(sortie.place(), uavs - 1), uavs);
    Span within = fleetStart.deploys() ? segment : now.stretch();
    Course course = sortie.course();
    double nearestM =
        course.onPerimeter()
            ? stopped(course).leg().toM()
            : routes.nearestM(sortie.place(), course.place(mission.perimeter()), now.stretch());
    double joinM = Math.max(within.fromM(), Math.min(within.toM(), nearestM));
    return new Outbound(
        sortie.with(routes.out(sortie.pad(), course, joinM)),
        new Arrival.AtOnce(joinM >= segment.toM() ? -1 : 1));
  }

  /** One that is still over its pad need not climb to its layer first. */
  Guided returning(Sortie sortie, Situation now) {
    GeoPoint place = sortie.course().place(mission.perimeter());
    if (sortie.guidance().stands() && place.offsetTo(sortie.pad().place()).lengthM() < 1) {
      return new Landing(sortie.with(stopped(sortie.course())), true, 0);
    }
    return new Returning(sortie.with(hazards.wayHome(sortie, now)));
  }

  static Landing landingHere(Sortie sortie) {
    return new Landing(sortie, false, 0);
  }

  /** The stage that a failsafe's response leads to. */
  FlightStage respond(FailsafeTable.Response response, Flying stage, Situation now) {
    return switch (response) {
      case GO_ON, WAIT -> stage;
      case HOLD -> new Hold(guidedOf(stage), false);
      case RETURN -> returning(stage.sortie(), now);
      case LAND -> landingHere(stage.sortie());
      case LAND_NOW -> handOver(stage, Demand.Action.LAND, now);
      case HAND_OVER -> handOver(stage, now);
      case ABORT -> abort((TakingOff) stage, now);
      case LET_GO -> letGo(stage, now);
    };
  }

  /**
   * The autopilot's own return, unless that would have to pass the ceiling or it does not know its
   * way.
   */
  private HandedOver handOver(Flying stage, Situation now) {
    boolean canReturn = now.positionTrouble() == null && autopilotCanReturn;
    return handOver(stage, canReturn ? Demand.Action.RETURN : Demand.Action.LAND, now);
  }

  static HandedOver handOver(Flying stage, Demand.Action action, Situation now) {
    return new HandedOver(guidedOf(stage), action, now.vehicle().modeNumber(), false);
  }

  /** One that we armed is landed, also if it is only about to lift; a pilot's stays the pilot's. */
  static FlightStage abort(TakingOff stage, Situation now) {
    if (TakeOff.mayHaveArmed(stage)) {
      return handOver(stage, Demand.Action.LAND, now);
    }
    return letGo(stage, now);
  }

  static FlightStage letGo(Flying stage, Situation now) {
    return now.vehicle().armed() ? new Released(guidedOf(stage)) : new OnPad(false);
  }

  private static Guided guidedOf(Flying stage) {
    return stage instanceof Around around ? around.guided() : (Guided) stage;
  }
}

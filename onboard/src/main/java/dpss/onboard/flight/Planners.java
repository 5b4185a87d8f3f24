package dpss.onboard.flight;

import dpss.onboard.route.Routes;
import org.jspecify.annotations.Nullable;

/**
 * What the supervisor works out once, before a flight. None of it remembers anything.
 *
 * @param reliefs null unless the mission has reliefs
 */
record Planners(
    Routes routes,
    GiveWay giveWay,
    Steering steering,
    Hazards hazards,
    FleetStart fleetStart,
    Transitions transitions,
    @Nullable ReliefSchedule reliefs) {
  static Planners of(Aircraft aircraft) {
    Routes routes = Routes.of(aircraft.plan());
    GiveWay giveWay = new GiveWay(aircraft);
    Steering steering = new Steering(routes, giveWay);
    Hazards hazards = new Hazards(routes, steering);
    FleetStart fleetStart = new FleetStart(routes);
    return new Planners(
        routes,
        giveWay,
        steering,
        hazards,
        fleetStart,
        new Transitions(aircraft, routes, steering, hazards, fleetStart),
        aircraft.mission().hasReliefs() ? new ReliefSchedule(routes, aircraft.uav()) : null);
  }
}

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
    Muster muster,
    Transitions transitions,
    @Nullable ReliefSchedule reliefs) {
  static Planners of(Aircraft aircraft) {
    Routes routes = Routes.of(aircraft.plan());
    GiveWay giveWay = new GiveWay(aircraft);
    Steering steering = new Steering(routes, giveWay);
    Hazards hazards = new Hazards(routes, steering);
    Muster muster = new Muster(routes);
    return new Planners(
        routes,
        giveWay,
        steering,
        hazards,
        muster,
        new Transitions(aircraft, routes, steering, hazards, muster),
        aircraft.mission().hasReliefs() ? new ReliefSchedule(routes, aircraft.uav()) : null);
  }
}

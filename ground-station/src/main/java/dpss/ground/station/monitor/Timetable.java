package dpss.ground.station.monitor;

import static java.util.Objects.requireNonNull;

import dpss.onboard.geo.Fix;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.route.Course;
import dpss.onboard.route.FlyingTimes;
import dpss.onboard.route.Pad;
import dpss.onboard.route.Routes;
import dpss.onboard.route.ShiftPlan;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * When the aircraft of a whole flight will arrive, by the routes that they plan with themselves.
 */
final class Timetable {
  /** An aircraft that stands further than this from its pad must be carried back. */
  private static final double ON_PAD_M = 15;

  private final Mission mission;
  private final Routes routes;
  private final ShiftPlan shift;
  private final Map<Integer, Pad> pads = new HashMap<>();

  Timetable(Mission mission) {
    this.mission = mission;
    routes = Routes.of(PatrolPlan.of(mission, Setting.FLIGHT));
    shift = ShiftPlan.of(routes);
  }

  double turnaroundS() {
    return shift.turnaroundS();
  }

  /** How long a spare can still wait on its pad, and be sure to come before the holder leaves. */
  double reliefDueInS(Manning manning) {
    FleetMember holder = manning.holder();
    return holder == null
        ? Double.NEGATIVE_INFINITY
        : holder.leavesInS() - shift.places().get(manning.place()).longestOutS();
  }

  /** Until the holder of that place has been relieved by {@code relief}, and has landed. */
  double relievedLandsInS(Manning manning, FleetMember relief) {
    ShiftPlan.Place place = shift.places().get(manning.place());
    Pad pad = pad(relief);
    Fix fix = relief.status().fix();
    double outS = place.outS();
    if (fix != null && pad != null && !relief.is(Activity.ABOUT_TO_ARM, Activity.TAKING_OFF)) {
      double middleM = (place.segment().fromM() + place.segment().toM()) / 2;
      Course way = routes.out(pad, routes.fromAnywhere(pad, fix.place()), middleM);
      outS = routes.times().remainingS(way) + ShiftPlan.LEAD_S;
    }
    return Math.min(outS, requireNonNull(manning.holder()).leavesInS()) + place.homeS();
  }

  /** Of one that is flying home or landing; null if it does not say where it is. */
  @Nullable Double landsInS(FleetMember member) {
    Fix fix = member.status().fix();
    Pad pad = pad(member);
    if (fix == null || pad == null) {
      return null;
    }
    if (member.activity() == Activity.LANDING) {
      return FlyingTimes.landingS(fix.altitudeM() - mission.terrain().groundM(fix.place()));
    }
    Course way = routes.home(pad, routes.fromAnywhere(pad, fix.place()), routes.usual());
    return routes.times().remainingS(way) + FlyingTimes.landingS(routes.columnM(pad));
  }

  /** How far it is from its pad; null if it is on or over it, or does not say. */
  @Nullable Double offPadM(FleetMember member) {
    Fix fix = member.status().fix();
    Pad pad = pad(member);
    double offM = fix == null || pad == null ? 0 : pad.place().distanceM(fix.place());
    return offM > ON_PAD_M ? Double.valueOf(offM) : null;
  }

  /** Null for a UAV that only joins in a simulation, and has no pad in the mission. */
  private @Nullable Pad pad(FleetMember member) {
    return member.uav() < requireNonNull(mission.launch()).pads().size()
        ? pads.computeIfAbsent(member.uav(), routes::pad)
        : null;
  }
}

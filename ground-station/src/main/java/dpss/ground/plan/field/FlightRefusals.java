package dpss.ground.plan.field;

import static java.util.Objects.requireNonNull;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.route.LayerSpacing;
import dpss.onboard.route.ShiftPlan;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Why a whole flight cannot be flown. Each remedy that is named has been tried on a variant. */
final class FlightRefusals {
  /** Nearer than this, moving the site is not worth suggesting. */
  private static final double NEAR_M = 50;

  /** Farther than this, the site is more likely mistyped than meant. */
  private static final double ELSEWHERE_M = 50_000;

  private static final int MAX_TRIED_UAVS = 40;

  private final Mission mission;
  private final Launch launch;
  private final List<String> refusals = new ArrayList<>();

  private FlightRefusals(Mission mission) {
    this.mission = mission;
    launch = requireNonNull(mission.launch());
  }

  static List<String> of(Headroom headroom, Watch watch) {
    FlightRefusals found = new FlightRefusals(headroom.mission());
    found.pads();
    found.layers(headroom);
    if (!watch.withinReach()) {
      found.reach(watch);
    }
    return found.refusals;
  }

  /**
   * An aircraft crosses the lower layers over its pad, so nobody else may have to be there. Pads
   * too near each other are refused when the mission is read.
   */
  private void pads() {
    double clearM = PatrolPlan.of(mission, Setting.FLIGHT).padClearanceM();
    List<GeoPoint> pads = launch.pads().subList(0, mission.numbers());
    for (int uav = 0; uav < pads.size() && pads.size() > 1; uav++) {
      GeoPoint pad = pads.get(uav);
      double nearestM = pad.offsetTo(nearest(pad)).lengthM();
      if (nearestM < clearM) {
        refusals.add(
            Text.format(
                "Pad %d is %.1f m from the perimeter, so another aircraft would be where this one climbs and"
                    + " lands. Move it to %.0f m or more, or let dpss init --launch lay out the pads.",
                uav, nearestM, Math.ceil(clearM)));
        return;
      }
    }
  }

  private void layers(Headroom headroom) {
    String spacing = LayerSpacing.problem(mission);
    if (spacing != null) {
      refusals.add("The " + spacing);
    }
    double clearanceM = mission.terrain().clearanceM();
    if (headroom.leastClearanceM() < clearanceM) {
      refusals.add(
          Text.format(
              "With its height errors the lowest aircraft may come within %.1f m of the ground, and"
                  + " %s m are to stay clear. Raise altitude.lowest_m to %s.",
              headroom.leastClearanceM(),
              Text.plain(clearanceM),
              Text.plain(Headroom.fitted(mission).mission().layers().lowestM())));
    }
    if (!headroom.fits()) {
      refusals.add(
          Text.format(
              "The layers do not fit: with its height errors aircraft %d may be %.1f m above the"
                  + " ground, over the ceiling of %s m. What would fit: %s.",
              mission.numbers() - 1,
              headroom.greatestHeightM(),
              Text.plain(mission.layers().ceilingM()),
              String.join("; ", lowerLayers(headroom))));
    }
  }

  private List<String> lowerLayers(Headroom headroom) {
    List<String> remedies = new ArrayList<>();
    Headroom best = Headroom.fitted(mission);
    if (best.fits()) {
      double slope = best.mission().terrain().steepestSlope();
      remedies.add(
          Text.format(
              "altitude.lowest_m = %s and spacing_m = %s%s",
              Text.plain(best.mission().layers().lowestM()),
              Text.plain(best.mission().layers().spacingM()),
              slope == 0 ? "" : " with terrain.slope = " + Text.plain(slope)));
    }
    if (headroom.aircraftThatFit() > 0) {
      remedies.add("at most " + headroom.aircraftThatFit() + " aircraft, spares included");
    }
    Headroom rtk = Headroom.fitted(WhatIf.withHeights(mission, Heights.RTK));
    if (rtk.greatestHeightM() < best.greatestHeightM()
        && rtk.aircraftThatFit() > headroom.aircraftThatFit()) {
      remedies.add(
          "RTK heights (init --heights rtk)"
              + (rtk.fits() ? "" : " with at most " + rtk.aircraftThatFit() + " aircraft"));
    }
    if (!best.fits() && Headroom.fitted(WhatIf.withRoute(mission, Launch.Route.PERIMETER)).fits()) {
      remedies.add("the route along the perimeter (init --route perimeter)");
    }
    remedies.add(
        Text.format(
            "an altitude.ceiling_m of %.0f, if you may fly that high",
            Math.ceil(headroom.greatestHeightM())));
    return remedies;
  }

  private void reach(Watch watch) {
    GeoPoint site = launch.pads().get(0);
    if (site.distanceM(nearest(site)) > ELSEWHERE_M) {
      refusals.add(
          Text.format(
              "The perimeter is out of reach: the site is %,.0f km from it. Check that the latitude comes first and has its sign, or take a nearer site, such as %s.",
              site.distanceM(nearest(site)) / 1000, nearest(site).describe()));
      return;
    }
    refusals.add(
        Text.format(
            "The segment of UAV %d is out of reach: it takes %,.0f s to deploy, fly it once and come"
                + " home, and a battery allows %,.0f s before its reserve. What would fit: %s.",
            watch.farthestUav(),
            watch.neededS(),
            watch.shift().sortieS(),
            String.join("; ", shorterFlights(watch))));
  }

  private List<String> shorterFlights(Watch watch) {
    List<String> remedies = new ArrayList<>();
    GeoPoint site = launch.pads().get(0);
    Mission direct = WhatIf.withRoute(mission, Launch.Route.DIRECT);
    if (new Watch(direct).withinReach()) {
      remedies.add("the direct route (init --route direct)");
    }
    int uavs = mission.fleet().uavs();
    double awayM = site.distanceM(nearest(site));
    if (awayM > NEAR_M && new Watch(WhatIf.withFleet(mission, uavs, nearest(site))).withinReach()) {
      remedies.add(
          Text.format(
              "a nearer site, such as %s (this one is %,.0f m from the perimeter)",
              nearest(site).describe(), awayM));
    }
    // More aircraft shorten the segments, and nothing else.
    boolean mayHelp = watch.neededS() - 2 * watch.legS() < watch.shift().sortieS();
    for (int more = uavs + 1; mayHelp && more <= MAX_TRIED_UAVS; more++) {
      Mission larger = WhatIf.withFleet(mission, more, site);
      if (new Watch(larger).withinReach()) {
        remedies.addAll(withLayersFor(larger));
        break;
      }
    }
    double usable = 1 - (mission.flight().reservePercent() + ShiftPlan.SPARE_PERCENT) / 100;
    remedies.add(
        Text.format(
            "batteries that last %,.0f s (fleet.endurance_s)%s",
            Math.ceil(watch.neededS() / usable),
            mission.flight().maxFlightS() == null ? "" : ", if flight.max_flight_s allows"));
    remedies.add("a shorter perimeter");
    return remedies;
  }

  private static List<String> withLayersFor(Mission larger) {
    String more = "more aircraft (init --uavs " + larger.fleet().uavs();
    if (Headroom.fitted(larger).fits()) {
      return List.of(more + ")");
    }
    return Headroom.fitted(WhatIf.withHeights(larger, Heights.RTK)).fits()
        ? List.of(more + " --heights rtk)")
        : List.of();
  }

  private GeoPoint nearest(GeoPoint place) {
    Perimeter path = mission.perimeter();
    return path.at(path.nearestM(place, 0, path.lengthM()));
  }
}

package dpss.ground.plan.field;

import static java.util.Objects.requireNonNull;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.mission.Envelope;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.FlightPlan;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.Layers;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.Terrain;
import dpss.onboard.mission.TerrainModel;
import java.util.List;

/**
 * A whole flight with one thing changed, to see whether that would help. A variant keeps the text
 * and fingerprint of its original, so it is for reckoning with and never for flying.
 */
final class WhatIf {
  private WhatIf() {}

  static Mission withLayers(Mission mission, double lowestM, double spacingM) {
    Layers old = mission.layers();
    Layers layers = new Layers(lowestM, spacingM, old.ceilingM(), old.siteAmslM());
    return of(
        mission, mission.fleet(), layers, mission.flight(), launch(mission), mission.terrain());
  }

  static Mission withSlope(Mission mission, TerrainModel model, double slope) {
    Terrain terrain =
        new TerrainModel(model.table().withSlope(slope), mission.flight().corridorM());
    return of(
        mission, mission.fleet(), mission.layers(), mission.flight(), launch(mission), terrain);
  }

  static Mission withRoute(Mission mission, Launch.Route route) {
    return with(mission, mission.fleet(), route, launch(mission).pads());
  }

  /** With new pads at {@code site}. */
  static Mission withFleet(Mission mission, int uavs, GeoPoint site) {
    Fleet old = mission.fleet();
    Fleet fleet =
        new Fleet(
            uavs,
            old.spares(),
            old.speedMps(),
            old.algorithm(),
            old.tickHz(),
            old.footprintM(),
            old.enduranceS());
    List<GeoPoint> pads = PadLayout.at(site, mission.perimeter(), uavs + old.spares());
    return with(mission, fleet, launch(mission).route(), pads);
  }

  static Mission withHeights(Mission mission, Heights heights) {
    FlightPlan old = mission.flight();
    Envelope vehicles = old.envelope();
    FlightPlan flight =
        new FlightPlan(
            new Envelope(
                vehicles.accelerationMps2(),
                vehicles.positionErrorM(),
                heights.wanderM(),
                vehicles.speedSpread(),
                vehicles.windMps(),
                vehicles.sensorDelayS(),
                vehicles.commandDelayS()),
            old.corridorM(),
            old.reservePercent(),
            old.maxFlightS(),
            old.returnWithoutBrokerS(),
            old.positionTimeoutS(),
            old.maxPadDistanceM(),
            heights.errors(),
            old.radioRangeM(),
            old.facing(),
            old.lipoCells());
    return of(
        mission, mission.fleet(), mission.layers(), flight, launch(mission), mission.terrain());
  }

  private static Mission with(
      Mission mission, Fleet fleet, Launch.Route route, List<GeoPoint> pads) {
    Launch old = launch(mission);
    Launch launch =
        new Launch(
            pads,
            route,
            old.shortcut(),
            old.join(),
            old.speedMps(),
            old.turnaroundS(),
            old.readyS());
    return of(mission, fleet, mission.layers(), mission.flight(), launch, mission.terrain());
  }

  private static Launch launch(Mission mission) {
    return requireNonNull(mission.launch());
  }

  private static Mission of(
      Mission old, Fleet fleet, Layers layers, FlightPlan flight, Launch launch, Terrain terrain) {
    return new Mission(
        old.name(),
        old.text(),
        old.fingerprint(),
        old.perimeter(),
        old.stretch(),
        fleet,
        layers,
        old.proximity(),
        old.limits(),
        flight,
        old.simulation(),
        launch,
        terrain);
  }
}

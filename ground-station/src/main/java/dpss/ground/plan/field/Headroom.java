package dpss.ground.plan.field;

import static java.util.Objects.requireNonNull;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.geo.Places;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.Terrain;
import dpss.onboard.mission.TerrainModel;
import dpss.onboard.route.LayerSpacing;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * How a whole flight's layers lie between the ground and the ceiling, anywhere in the corridor of
 * any route, with every height error at its worst.
 *
 * @param liftM the most that the surface stands above the ground below it
 * @param aboveAPadM the most that the surface stands above any pad
 * @param belowAPadM the most that it lies below any
 */
public record Headroom(Mission mission, double liftM, double aboveAPadM, double belowAPadM) {
  private static final double STEP_M = 10;
  private static final double WAYS_APART_M = 25;
  private static final int MAX_WAYS = 600;

  /** An autopilot that follows the ground is this much late over a crest or through a dip. */
  private static final double LAG_M = 1.5;

  /** Each slope that is tried is this much steeper than the last. */
  private static final double STEEPER = 1.15;

  /** A slope is taken only if it leaves this much under the ceiling, for the model's own errors. */
  private static final double TO_SPARE_M = 5;

  private static final double USUAL_LOWEST_M = 20;

  /** The lowest layer comes down as far as this, if that lets the top one fit. */
  private static final double LEAST_LOWEST_M = 15;

  private static final double LAYER_STEP_M = 0.5;

  public static Headroom of(Mission mission) {
    Terrain terrain = mission.terrain();
    if (terrain.steepestSlope() == 0) {
      return new Headroom(mission, 0, 0, 0);
    }
    double corridorM = mission.flight().corridorM();
    Launch launch = requireNonNull(mission.launch());
    GeoPoint site = launch.pads().get(0);
    GeoPoint aside = site.plus(new Offset(corridorM, corridorM).times(Math.sqrt(0.5)));
    double north = aside.latitude() - site.latitude();
    double east = Math.IEEEremainder(aside.longitude() - site.longitude(), 360);
    double liftM = 0;
    DoubleSummaryStatistics surfaceM = new DoubleSummaryStatistics();
    for (GeoPoint centre : flownOver(mission.perimeter(), launch)) {
      // The middle of the corridor, and the eight places round it on a square that just fits in.
      for (int around = 0; around < 9; around++) {
        int row = around / 3 - 1;
        int column = around % 3 - 1;
        GeoPoint place =
            new GeoPoint(centre.latitude() + row * north, centre.longitude() + column * east);
        double hereM = terrain.surfaceM(place);
        surfaceM.accept(hereM);
        liftM = Math.max(liftM, hereM - terrain.groundM(place));
      }
    }
    // An aircraft takes the surface where it believes itself to be, which may be uphill.
    liftM += terrain.steepestSlope() * mission.flight().envelope().greatestPositionErrorM();
    DoubleSummaryStatistics padsM =
        launch.pads().stream().mapToDouble(terrain::groundM).summaryStatistics();
    return new Headroom(
        mission, liftM, surfaceM.getMax() - padsM.getMin(), padsM.getMax() - surfaceM.getMin());
  }

  /**
   * The mission with the lowest layers that keep its clearance and separation, on the gentlest
   * slope under which they fit below the ceiling. If they fit under none, it is the slope that
   * comes nearest.
   */
  public static Headroom fitted(Mission mission) {
    if (!(mission.terrain() instanceof TerrainModel model)) {
      return of(mission).withLowestLayers();
    }
    // Up to this slope nobody on patrol has to slow down.
    double slope = Math.min(TerrainModel.MAX_SLOPE, Terrain.CLIMB_MPS / mission.fleet().speedMps());
    Headroom best = onSlope(mission, model, slope);
    double wantedM = mission.layers().ceilingM() - TO_SPARE_M;
    while (best.greatestHeightM() > wantedM && slope < TerrainModel.MAX_SLOPE) {
      slope = Math.min(TerrainModel.MAX_SLOPE, slope * STEEPER);
      Headroom steeper = onSlope(mission, model, slope);
      best = steeper.greatestHeightM() < best.greatestHeightM() ? steeper : best;
    }
    return best;
  }

  private static Headroom onSlope(Mission mission, TerrainModel model, double slope) {
    double rounded = Math.max(0.01, Math.floor(slope * 100 + 1e-6) / 100);
    return of(WhatIf.withSlope(mission, model, rounded)).withLowestLayers();
  }

  private Headroom withLowestLayers() {
    double lowestM = LEAST_LOWEST_M;
    while (lowestM - errorM(lowestM) < mission.terrain().clearanceM()) {
      lowestM += LAYER_STEP_M;
    }
    for (double triedM = USUAL_LOWEST_M; triedM >= lowestM; triedM -= LAYER_STEP_M) {
      if (withLayersFrom(triedM).fits()) {
        return withLayersFrom(triedM);
      }
    }
    return withLayersFrom(lowestM);
  }

  private Headroom withLayersFrom(double lowestM) {
    Mission layered = WhatIf.withLayers(mission, lowestM, LayerSpacing.advisedM(mission));
    return new Headroom(layered, liftM, aboveAPadM, belowAPadM);
  }

  public double leastClearanceM() {
    return mission.layers().lowestM() - errorM(mission.layers().lowestM());
  }

  public double greatestHeightM() {
    return greatestHeightM(mission.numbers() - 1);
  }

  boolean fits() {
    return greatestHeightM() <= mission.layers().ceilingM();
  }

  /** How many layers fit under the ceiling, from the mission's lowest and at its spacing. */
  public int aircraftThatFit() {
    int aircraft = 0;
    while (aircraft < 2 * Fleet.MAX_UAVS
        && greatestHeightM(aircraft) <= mission.layers().ceilingM()) {
      aircraft++;
    }
    return aircraft;
  }

  private double greatestHeightM(int aircraft) {
    double layerM = mission.layers().altitudeM(aircraft);
    return liftM + layerM + errorM(layerM);
  }

  private double errorM(double layerM) {
    double climbedM = Math.max(aboveAPadM + layerM, belowAPadM - layerM);
    double lagM = mission.terrain().steepestSlope() == 0 ? 0 : LAG_M;
    return LayerSpacing.greatestErrorM(mission, climbedM) + lagM;
  }

  private static List<GeoPoint> flownOver(Perimeter path, Launch launch) {
    List<GeoPoint> places = new ArrayList<>(Places.along(path, STEP_M));
    List<GeoPoint> pads = launch.pads();
    for (GeoPoint pad : pads) {
      places.addAll(Places.between(pad, path.at(path.nearestM(pad, 0, path.lengthM())), STEP_M));
    }
    if (launch.route() == Launch.Route.DIRECT || launch.shortcut()) {
      // Ways from different pads cover much the same ground, so the pads take them in turn.
      double apartM = Math.max(WAYS_APART_M, path.lengthM() / MAX_WAYS);
      List<GeoPoint> ends = Places.along(path, apartM / 2);
      for (int way = 0; way < ends.size(); way++) {
        places.addAll(Places.between(pads.get(way % pads.size()), ends.get(way), apartM));
      }
    }
    return places;
  }
}

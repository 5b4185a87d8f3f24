package dpss.onboard.mission;

import static dpss.testing.Missions.ORIGIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dpss.onboard.geo.CornerSpeeds;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Grid;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.route.ReturnHeights;
import dpss.onboard.route.ReturnHeights.ReturnHeight;
import dpss.testing.Missions;
import java.io.IOException;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

class TerrainModelTest {
  /** From 100 m west and south of the origin to 500 m east and north of it. */
  private static final Grid GRID = new Grid(ORIGIN.plus(new Offset(-100, -100)), 10, 61, 61);

  private static GroundHeights heights(DoubleBinaryOperator heightAtEastAndNorth) {
    float[] heightsM = new float[GRID.nodes()];
    for (int node = 0; node < heightsM.length; node++) {
      heightsM[node] =
          (float) heightAtEastAndNorth.applyAsDouble(node % 61 * 10 - 100, node / 61 * 10 - 100);
    }
    return new GroundHeights(GRID, heightsM);
  }

  /** Two UAVs on a square of 400 m, with pads outside its first corner. */
  private static Missions on(GroundHeights heights, double slope) {
    return Missions.path(2, true, 0, 0, 0, 400, 400, 400, 400, 0)
        .withBeacons()
        .set(
            "launch", "pads", "[[" + at(-30, 0).describe() + "], [" + at(-30, 15).describe() + "]]")
        .set("terrain", "site_amsl_m", 800)
        .set("terrain", "slope", slope)
        .set("terrain", "south", GRID.southWest().latitude())
        .set("terrain", "west", GRID.southWest().longitude())
        .set("terrain", "cell_m", 10)
        .set("terrain", "columns", 61)
        .set("terrain", "rows", 61)
        .set("terrain", "heights", "['" + heights.pack() + "']");
  }

  private static GeoPoint at(double eastM, double northM) {
    return ORIGIN.plus(new Offset(eastM, northM));
  }

  @Test
  void packingKeepsEveryDecimetreAndEveryGap() throws IOException {
    Random random = new Random(1);
    GroundHeights heights =
        heights(
            (east, north) -> random.nextInt(9) == 0 ? Double.NaN : random.nextGaussian() * north);
    GroundHeights again = GroundHeights.unpack(GRID, heights.pack());
    for (int node = 0; node < GRID.nodes(); node++) {
      assertThat(Float.valueOf(again.atNodeM(node)))
          .isEqualTo(Float.valueOf(heights.atNodeM(node)));
    }
  }

  @Test
  void theSurfaceClearsTheCorridorAndKeepsItsSlopeInEveryDirection() {
    Random random = new Random(2);
    Terrain terrain =
        on(
                heights(
                    (east, north) ->
                        random.nextInt(150) == 0
                            ? 60
                            : 40 * Math.sin(east / 45) * Math.cos(north / 70)),
                0.3)
            .mission()
            .terrain();
    double steepest = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      GeoPoint place = at(random.nextDouble(-70, 470), random.nextDouble(-70, 470));
      double bearing = random.nextDouble(2 * Math.PI);
      Offset step = new Offset(Math.sin(bearing), Math.cos(bearing));
      double surfaceM = terrain.surfaceM(place);
      assertThat(terrain.groundM(place.plus(step.times(20)))).isLessThan(surfaceM + 0.01);
      steepest = Math.max(steepest, Math.abs(terrain.surfaceM(place.plus(step)) - surfaceM));
    }
    assertThat(steepest).isCloseTo(0.3, within(0.001));
  }

  @Test
  void aVehicleSlowsJustWhereItCouldNotClimbFastEnough() {
    Mission mission = on(heights((east, north) -> 0.5 * Math.max(0, north - 200)), 1).mission();
    CornerSpeeds speeds = PatrolPlan.of(mission, Setting.FLIGHT).corners();
    assertThat(speeds.limitMps(100)).isGreaterThan(10);
    assertThat(speeds.limitMps(300)).isCloseTo(1.3 / 0.5, within(0.01));
    assertThat(speeds.limitMps(600)).isGreaterThan(10);
    Perimeter path = mission.perimeter();
    assertThat(mission.terrain().speedsAlong(path, Double.POSITIVE_INFINITY).limitMps(300))
        .isCloseTo(1.3 / 0.5, within(0.01));
  }

  @Test
  void theAutopilotsReturnClearsAHillThatThePerimeterGoesRound() {
    for (int hillM : new int[] {40, 110}) {
      Mission mission =
          on(heights((east, north) -> east == 200 && north == 200 ? hillM : 0), 1).mission();
      ReturnHeight top = ReturnHeights.of(mission, 1);
      assertThat(top.abovePadM()).isCloseTo(hillM + 23, within(1.0));
      assertThat(top.underCeiling()).isEqualTo(hillM == 40);
    }
    assertThat(ReturnHeights.of(Missions.line(2).mission(), 1).abovePadM()).isEqualTo(23);
  }

  @Test
  void theHeightsAreUnderTheFingerprint() {
    assertThat(on(heights((east, north) -> east == 50 ? 0.1 : 0), 1).mission().fingerprint())
        .isNotEqualTo(on(heights((east, north) -> 0), 1).mission().fingerprint());
  }

  @Test
  void refusesHeightsThatAreDamagedOrNoLongerUnderTheFlight() {
    GroundHeights flat = heights((east, north) -> 5);
    String packed = flat.pack();
    for (String damaged :
        new String[] {
          packed.substring(0, packed.length() - 8), "!" + packed, packed.replace('A', 'B'), ""
        }) {
      assertThatThrownBy(on(flat, 1).set("terrain", "heights", "['" + damaged + "']")::mission)
          .hasMessageContainingAll("terrain.heights", "damaged", "init --terrain");
    }
    assertThatThrownBy(on(flat, 1).set("terrain", "rows", 60)::mission)
        .hasMessageContaining("rows");
    assertThatThrownBy(on(flat, 1).set("flight", "corridor_m", 90)::mission)
        .hasMessageContaining("has no ground near");
    GroundHeights holed = heights((east, north) -> east == 200 && north == 200 ? Double.NaN : 5);
    assertThatThrownBy(on(holed, 1)::mission).hasMessageContaining("has no ground near 47.0017");
  }
}

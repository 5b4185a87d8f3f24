package dpss.ground.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dpss.ground.reference.Engine;
import dpss.ground.reference.Ensemble;
import dpss.ground.reference.Flip;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Track;
import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Run;
import dpss.ground.sim.world.Start;
import dpss.onboard.control.PatrolController;
import dpss.onboard.mission.PatrolPlan;
import dpss.testing.Missions;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The onboard rule on the paper's own vehicles. */
class IdealVehiclesTest {
  private static void assertWithinTheBound(Verdict verdict) {
    Flights.assertPasses(verdict);
    assertThat(verdict.convergedS())
        .isLessThanOrEqualTo(verdict.boundS() + 0.2 * (2 * verdict.uavs() - 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 16})
  void convergesFromDrawnStartsOnOpenAndClosedPerimeters(int uavs) {
    for (Missions missions : List.of(Missions.line(uavs), Missions.square(uavs))) {
      Flights.passing(missions, uavs == 16 ? 2 : 15)
          .forEach(IdealVehiclesTest::assertWithinTheBound);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 16})
  void convergesFromOneSpotAndFromTheEndpoints(int uavs) {
    double lengthM = 200.0 * uavs;
    List<IntFunction<Double>> starts =
        List.of(
            uav -> 0.0, uav -> lengthM, uav -> 0.37 * lengthM, uav -> uav < uavs / 2 ? 0 : lengthM);
    for (int shape = 0; shape < 2 * starts.size(); shape++) {
      Missions missions = shape % 2 == 0 ? Missions.line(uavs) : Missions.square(uavs);
      missions
          .simulate("seed", shape)
          .simulate("start_m", IntStream.range(0, uavs).mapToObj(starts.get(shape / 2)).toList());
      assertWithinTheBound(Flights.judge(missions));
    }
  }

  @Test
  void theSlowestStartComesNearTheBoundAndStaysWithinIt() {
    Run run = Run.of(Missions.line(5).set("proximity", "range_m", 1).plan(), 1).fromSlowestStart();
    Verdict verdict = Judge.judge(LocalPrograms.record(run, PatrolController::start)).verdict();
    assertWithinTheBound(verdict);
    assertThat(verdict.convergedS())
        .isGreaterThan(0.97 * verdict.boundS())
        .isCloseTo(verdict.referenceConvergedS(), within(2.0));
  }

  @Test
  void convergesOverAShortFoldAndWithBeaconsOverALongOne() {
    Missions spike = Missions.path(5, false, 0, 0, 0, 470, 30, 470, 30, 478, 0, 478, 0, 940);
    Flights.passing(spike, 15).forEach(IdealVehiclesTest::assertWithinTheBound);
    Flights.passing(Missions.path(5, false, 0, 0, 0, 500, 10, 500, 10, 0).withBeacons(), 10)
        .forEach(IdealVehiclesTest::assertWithinTheBound);
  }

  /** Segments of 20 m and a range of 0.1 m, so that the turns must be the engine's, one for one. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void makesTheEnginesTurnsFromEveryStartOnAHalfSegmentGrid(int uavs) {
    PatrolPlan plan =
        Missions.path(uavs, false, 0, 0, 0, 20.0 * uavs).set("proximity", "range_m", 0.1).plan();
    List<List<Integer>> places = orderedPlaces(uavs, 2 * uavs);
    assertThat(places).hasSize(List.of(3, 15, 84, 495).get(uavs - 1));
    places.parallelStream()
        .forEach(
            halves -> IntStream.range(0, 1 << uavs).forEach(signs -> compare(plan, halves, signs)));
  }

  private static List<List<Integer>> orderedPlaces(int uavs, int most) {
    if (uavs == 0) {
      return List.of(List.of());
    }
    return IntStream.rangeClosed(0, most)
        .boxed()
        .flatMap(
            last ->
                orderedPlaces(uavs - 1, last).stream()
                    .map(rest -> Stream.concat(rest.stream(), Stream.of(last)).toList()))
        .toList();
  }

  private static void compare(PatrolPlan plan, List<Integer> halves, int signs) {
    int uavs = halves.size();
    double segmentM = plan.mission().segmentM();
    double segmentS = plan.mission().segmentTimeS();
    List<Integer> directions =
        IntStream.range(0, uavs).mapToObj(uav -> (signs >> uav & 1) == 0 ? 1 : -1).toList();
    List<Start> starts =
        IntStream.range(0, uavs)
            .mapToObj(uav -> new Start(halves.get(uav) * segmentM / 2, directions.get(uav)))
            .toList();
    Ensemble ensemble =
        Ensemble.of(halves.stream().map(half -> BigFraction.of(half, 2)).toList(), directions);
    List<Flip> flips = Engine.paper().flipsBefore(BigFraction.of(2 * uavs + 1), ensemble);
    Recording recording = Flights.record(plan, starts, (2 * uavs + 2) * segmentS);
    for (int uav = 0; uav < uavs; uav++) {
      Track track = recording.uav(uav).track();
      int first = directions.get(uav);
      PrimitiveIterator.OfInt turns =
          IntStream.range(0, track.size())
              .filter(i -> i == 0 ? track.direction(0) != first : track.turns(i))
              .iterator();
      for (Flip flip : flips.stream().filter(one -> one.uav() == track.uav()).toList()) {
        int tick = turns.nextInt();
        double slackS = 0.2 * (1 + flip.time().doubleValue());
        assertThat(track.timeS(tick))
            .as("%s from %s", flip, starts)
            .isCloseTo(flip.time().doubleValue() * segmentS, within(slackS));
        assertThat(track.positionM(tick))
            .as("%s from %s", flip, starts)
            .isCloseTo(flip.position().doubleValue() * segmentM, within(5 * slackS));
      }
    }
  }

  @Test
  void aRunTooShortToTellIsInconclusive() {
    Verdict verdict = Flights.judge(Missions.line(5).simulate("duration_s", 200));
    assertThat(verdict.verdict()).isEqualTo(Verdict.Result.INCONCLUSIVE);
    assertThat(verdict.summary()).contains("too short to tell");
    assertThat(verdict.convergedS()).isNull();
  }
}

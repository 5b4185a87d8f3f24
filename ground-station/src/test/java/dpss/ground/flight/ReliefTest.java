package dpss.ground.flight;

import static dpss.onboard.port.autopilot.Autopilot.Kind.ARDUPILOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dpss.ground.sim.TestFlight;
import dpss.ground.sim.world.FlyingUav;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Status;
import dpss.onboard.port.log.Tick;
import dpss.onboard.port.radio.Contact;
import dpss.onboard.route.Routes;
import dpss.onboard.route.ShiftPlan;
import dpss.testing.Missions;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Spares keep the places manned, on the crew's word and by themselves. */
class ReliefTest {
  /** Two places, and so many spares. */
  private static Missions shift(int spares) {
    return Missions.line(2)
        .withBeacons()
        .launchFrom(
            IntStream.range(0, 2 * (2 + spares))
                .mapToDouble(i -> i % 2 == 0 ? 25 : 170 + 15 * (i / 2))
                .toArray())
        .set("launch", "route", "\"direct\"")
        .set("launch", "turnaround_s", 40)
        .set("fleet", "spares", spares)
        .set("fleet", "endurance_s", 700);
  }

  private static TestFlight onPatrol(Missions missions) {
    return Flights.started(missions, ARDUPILOT, Stage.PATROL);
  }

  private static List<Integer> holders(TestFlight flight, int place) {
    return flight.world().aircraft().stream()
        .filter(
            uav ->
                !uav.lost()
                    && uav.stage() == Stage.PATROL
                    && uav.companion().status().duty().place() == place)
        .map(FlyingUav::number)
        .toList();
  }

  @ParameterizedTest
  @EnumSource(Autopilot.Kind.class)
  void everyPlaceStaysMannedThroughSecondSortiesWithNoBroker(Autopilot.Kind kind) {
    Missions missions =
        shift(1).simulate("duration_s", 1_500).fault(1, "broker-down", "duration_s = 5000");
    TestFlight flight = TestFlight.withCrew(missions, kind);
    flight.until(
        "both patrol", () -> !holders(flight, 0).isEmpty() && !holders(flight, 1).isEmpty());
    for (int second = 0; second < 1_350; second++) {
      flight.run(1);
      for (int place = 0; place < 2; place++) {
        assertThat(holders(flight, place)).as("place %d at %d s", place, second).isNotEmpty();
        assertThat(
                missions
                    .mission()
                    .segment(place)
                    .excessM(Flights.place(flight, holders(flight, place).get(0)).northM()))
            .isLessThan(25);
      }
    }

    assertThat(flight.toTheEnd().breaches()).isEmpty();
    assertThat(flight.events(0).stream().filter("relieved"::equals)).hasSizeGreaterThan(1);
    assertThat(flight.events(0)).doesNotContain("still-armed");
  }

  @Test
  void aReliefTakesOverTheLatchOfALeaverThatHasMetItsNeighbour() {
    // With so long a range the neighbours have met during most of each leg.
    TestFlight flight = onPatrol(shift(1).set("proximity", "range_m", 380));
    flight.until("UAV 0 flies towards its neighbour", () -> Flights.place(flight, 0).northM() < 20);
    flight.order(Order.Verb.READY, 2);
    flight.until(2, Stage.PATROL);

    Tick first =
        Flights.ticks(flight, 2).stream()
            .filter(tick -> tick.outputs() != null)
            .findFirst()
            .orElseThrow();
    Contact leaver =
        first.sensed().traffic().stream()
            .filter(
                contact ->
                    contact.patrol() != null && contact.patrol().uav() == first.decided().place())
            .findFirst()
            .orElseThrow();
    assertThat(first.outputs().direction()).isEqualTo(leaver.patrol().direction());
    assertThat(first.inputs().positionM()).isCloseTo(leaver.patrol().positionM(), within(10.0));
    assertThat(
            first.inputs().peers().stream()
                .anyMatch(peer -> peer.positionM() == first.inputs().positionM()))
        .isEqualTo(leaver.met());
  }

  @Test
  void withoutTheWordNoSpareLeavesTheGround() {
    TestFlight flight = onPatrol(shift(1));
    flight.until(0, Stage.LANDED);

    assertThat(flight.uav(2).stage()).isEqualTo(Stage.WAITING);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"stand-down", "return to all", "land to all", "restart", "lapse", "preflight"})
  void theWordEnds(String how) {
    TestFlight flight =
        TestFlight.byHand(
            shift(1).set("launch", "ready_s", how.equals("lapse") ? 10 : 3_600), ARDUPILOT);
    assertThat(flight.order(Order.Verb.READY, 2).accepted()).isTrue();
    switch (how) {
      case "stand-down" -> flight.order(Order.Verb.STAND_DOWN, 2);
      case "return to all" -> flight.order(Order.Verb.RETURN, null, null);
      case "land to all" -> flight.order(Order.Verb.LAND, null, null);
      case "restart" -> flight.uav(2).companion().switchOff();
      case "preflight" -> flight.uav(2).vehicle().battery().drainTo(30);
      default -> flight.run(11);
    }
    flight.run(5);
    flight.order(Order.Verb.START, 0);
    flight.run(60);

    assertThat(Flights.ticks(flight, 2))
        .noneMatch(tick -> tick.decided().stage() == Stage.TAKING_OFF);
  }

  @Test
  void itWarnsBeforeItArmsAndCanStillBeCalledOff() {
    TestFlight flight = onPatrol(shift(1));
    flight.order(Order.Verb.READY, 2);
    flight.until(2, Stage.TAKING_OFF);
    flight.run(8);
    assertThat(flight.uav(2).companion().status().alerts()).contains(Status.STAND_CLEAR);
    assertThat(flight.order(Order.Verb.STAND_DOWN, 2).accepted()).isTrue();
    flight.run(60);

    assertThat(flight.uav(2).vehicle().battery().percent()).isEqualTo(100);
  }

  @Test
  void oneWordIsGoodForOneSortie() {
    TestFlight flight = onPatrol(shift(1));
    flight.order(Order.Verb.READY, 2);
    flight.until(2, Stage.PATROL);
    flight.order(Order.Verb.RETURN, 2);
    flight.until(2, Stage.LANDED);
    flight.uav(2).swapBattery();
    flight.run(60);

    assertThat(flight.uav(2).stage()).isEqualTo(Stage.WAITING);
    assertThat(flight.uav(2).companion().status().batteryPercent()).isEqualTo(100);
  }

  @Test
  void aLostUavsPlaceIsFilledByOneSpareInThePredictedTime() {
    Missions missions = shift(2).set("fleet", "endurance_s", 3_000);
    ShiftPlan plan = ShiftPlan.of(Routes.of(PatrolPlan.of(missions.mission(), Setting.FLIGHT)));
    TestFlight flight = onPatrol(missions);
    flight.order(Order.Verb.READY, null, null);
    flight.run(30);
    flight.strike(Fault.Kind.UAV_LOST, 1, Double.POSITIVE_INFINITY);

    assertThat(flight.until("its place is filled", () -> !holders(flight, 1).isEmpty()))
        .isLessThan(plan.refillS(plan.places().get(1)));
    flight.run(60);
    assertThat(List.of(flight.uav(2).stage(), flight.uav(3).stage()))
        .containsExactlyInAnyOrder(Stage.PATROL, Stage.WAITING);
  }

  @Test
  void twoSparesThatDidNotHearEachOtherDoNotBothKeepThePlace() {
    TestFlight flight = onPatrol(shift(2).set("fleet", "endurance_s", 3_000));
    flight.order(Order.Verb.READY, null, null);
    flight.strike(Fault.Kind.UAV_LOST, 1, Double.POSITIVE_INFINITY);
    flight.run(18);
    flight.strike(Fault.Kind.LINK_DOWN, 3, 40);
    flight.run(200);

    assertThat(Flights.percent(flight, 2)).isLessThan(100);
    assertThat(Flights.percent(flight, 3)).isLessThan(100);
    assertThat(holders(flight, 0)).hasSize(1);
    assertThat(holders(flight, 1)).hasSize(1);
  }

  @Test
  void aSpareThatWasRestartedAfterTheLossStillFillsThePlace() {
    TestFlight flight = onPatrol(shift(1).set("fleet", "endurance_s", 3_000));
    flight.strike(Fault.Kind.UAV_LOST, 1, Double.POSITIVE_INFINITY);
    flight.strike(Fault.Kind.PROCESS_KILLED, 2, 5);
    flight.run(15);
    flight.order(Order.Verb.READY, 2);

    assertThat(flight.until(2, Stage.PATROL)).isLessThan(90);
    assertThat(holders(flight, 1)).containsExactly(2);
  }
}

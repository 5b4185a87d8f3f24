package dpss.onboard.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dpss.onboard.geo.Span;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.autopilot.VehicleState.Mode;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Event;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.StretchMoved;
import dpss.onboard.port.log.Tick;
import dpss.testing.Missions;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Orders, restarts and the edges of the failsafes. The ground station's tests fly whole flights.
 */
class SupervisorTest {
  private static Puppet patrolling() {
    return Puppet.patrolling(Missions.line(1));
  }

  @Test
  void everyTickIsLoggedOnceAndEveryOrderWithItsTime() {
    Puppet puppet = patrolling();
    puppet.run(1);
    puppet.order(Order.Verb.HOLD);
    long orderedUs = puppet.nowUs;
    puppet.order(Order.Verb.START);
    puppet.run(1);
    List<Tick> ticks = puppet.logged(Tick.class);
    assertThat(ticks)
        .extracting(Tick::tick)
        .isEqualTo(LongStream.range(0, puppet.nowUs / 100_000).boxed().toList());
    assertThat(ticks)
        .allMatch(tick -> tick.fix().altitudeM() == 20)
        .filteredOn(tick -> tick.outputs() != null)
        .hasSize(10);
    assertThat(puppet.events("command"))
        .containsExactly("Accepted hold.", "Refused start: it is already flying");
    assertThat(puppet.logged(Event.class)).last().extracting(Event::timeUs).isEqualTo(orderedUs);
  }

  @Test
  void anAutopilotThatFallsSilentOnThePadIsNoLongerReady() {
    Puppet puppet = new Puppet(Missions.line(1), null);
    puppet.until(Stage.WAITING);
    assertThat(puppet.order(Order.Verb.HOLD)).isEqualTo("it is on the ground");
    puppet.heartbeatAgeS = 4;
    assertThat(puppet.until(Stage.PREFLIGHT)).isEqualTo(0.1);
    puppet.supervisor.giveUp("stopped", "Stopped.");
    assertThat(puppet.events("stopped")).containsExactly("Stopped.");
    assertThat(puppet.supervisor.alerts()).doesNotContain("Stopped.");
  }

  @Test
  void anOrderToLandIsRepeatedUntilItIsTakenOrForFiveSeconds() {
    Puppet deaf = patrolling();
    assertThat(deaf.order(Order.Verb.LAND)).isNull();
    assertThat(deaf.order(Order.Verb.RESUME)).endsWith("it can only be told to land");
    assertThat(deaf.run(4.9).action()).isEqualTo(Demand.Action.LAND);
    assertThat(deaf.until(Stage.RELEASED)).isEqualTo(0.1);

    Puppet calledHome = patrolling();
    calledHome.order(Order.Verb.LAND);
    calledHome.mode = Mode.RETURN;
    assertThat(calledHome.until(Stage.RELEASED))
        .as("a return is not what was asked")
        .isEqualTo(0.1);
  }

  @Test
  void aStoppedProgramIsNeededUntilTheAutopilotReturns() {
    Puppet puppet = patrolling();
    puppet.supervisor.giveUp("stopped", "Stopped.");
    assertThat(puppet.supervisor.alerts()).containsExactly("Stopped. The autopilot takes it home.");
    puppet.mode = Mode.RETURN;
    assertThat(puppet.run(10)).isEqualTo(Demand.NOTHING);
    assertThat(puppet.supervisor.dispensable()).isTrue();
    assertThat(puppet.stage()).isEqualTo(Stage.RETURNING);
  }

  @ParameterizedTest
  @CsvSource({
    "TAKING_OFF, JOINING",
    "PATROL, JOINING",
    "HOLD, HOLD",
    "RETURNING, RETURNING",
    "RELEASED, RELEASED"
  })
  void aRestartInTheAirGoesOnFromWhatWasRemembered(Stage remembered, Stage resumed) {
    assertThat(Puppet.restarted(Missions.line(1), remembered).stage()).isEqualTo(resumed);
  }

  @Test
  void resumeEndsAReturnAndIsHarmlessOnPatrol() {
    Puppet puppet = patrolling();
    assertThat(puppet.order(Order.Verb.RESUME)).isNull();
    assertThat(puppet.stage()).isEqualTo(Stage.PATROL);
    puppet.nowUs += 1_000_000;
    puppet.tick();
    puppet.order(Order.Verb.RETURN);
    puppet.order(Order.Verb.RESUME);
    assertThat(puppet.stage()).isEqualTo(Stage.JOINING);
    assertThat(puppet.supervisor.alerts()).isEmpty();
  }

  @Test
  void movedEndsAreLoggedAndImpossibleOnesRefused() {
    Puppet puppet = Puppet.patrolling(Missions.path(1, false, 0, 0, 0, 200.129).underB());
    assertThat(puppet.order(Order.Verb.PERIMETER, null, new Span(50, 50)))
        .isEqualTo("the ends must be in order, between 0 and 200.12 m");
    puppet.order(Order.Verb.PERIMETER, null, new Span(50, 60));
    assertThat(puppet.logged(StretchMoved.class))
        .containsExactly(new StretchMoved(puppet.nowUs, new Span(50, 60)));
  }

  @Test
  void afterAStallItRejoinsButSendsNothingUntilAFreshHeartbeat() {
    Puppet puppet = patrolling();
    puppet.nowUs += 400_000;
    assertThat(puppet.tick().setpoint()).as("half a second is no stall").isNotNull();
    puppet.nowUs += 400_001;
    puppet.heartbeatAgeS = 0.5;
    assertThat(puppet.run(0.5)).isEqualTo(Demand.NOTHING);
    assertThat(puppet.stage()).isEqualTo(Stage.JOINING);
    assertThat(puppet.supervisor.alerts()).containsExactly("The loop stalled.");
    assertThat(puppet.run(0.2).setpoint()).isNotNull();
  }

  @Test
  void aPoorPositionIsAnAlertUntilItIsGoodAndNoneAtAllLandsAtOnce() {
    Puppet puppet = patrolling();
    puppet.gpsFix = 2;
    puppet.run(30.1);
    assertThat(puppet.supervisor.alerts()).containsExactly("Holding: GPS has no 3D fix.");
    puppet.gpsFix = 3;
    puppet.tick();
    assertThat(puppet.supervisor.alerts()).isEmpty();
    assertThat(puppet.events("position-good")).hasSize(1);
    puppet.place = null;
    assertThat(puppet.tick().action()).isEqualTo(Demand.Action.LAND);
    assertThat(puppet.events("position-lost")).hasSize(1);
  }

  /** Home is 15 m at 5 m/s, with a quarter to spare, and 20 m down at 0.6 m/s: 37 s. */
  @ParameterizedTest
  @CsvSource({"24.2, JOINING", "24, RETURNING"})
  void untilItHasSeenTheBatteryFallItExpectsAQuarterOfAnHour(double percent, Stage expected) {
    Puppet puppet = Puppet.restarted(Missions.line(1), Stage.PATROL);
    puppet.batteryPercent = percent;
    puppet.run(0.1);
    assertThat(puppet.stage()).isEqualTo(expected);
  }

  @Test
  void itTurnsHomeInTimeAndSaysSoOnce() {
    Puppet puppet =
        Puppet.restarted(Missions.line(1).set("flight", "max_flight_s", 100), Stage.HOLD);
    assertThat(puppet.until(Stage.RETURNING)).isCloseTo(100 - 37, within(0.5));
    puppet.run(1);
    assertThat(puppet.events("flight-time")).hasSize(1);
  }

  @Test
  void theFlightTimeCountsFromTheStartAndNotFromTheAutopilotsBoot() {
    Puppet puppet = new Puppet(Missions.line(1).set("flight", "max_flight_s", 100), null);
    puppet.run(60);
    puppet.order(Order.Verb.START);
    puppet.mode = Mode.GUIDED;
    puppet.armed = true;
    puppet.heightM = 20;
    assertThat(puppet.until(Stage.RETURNING)).isBetween(60.0, 67.0);
  }
}

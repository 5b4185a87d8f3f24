package dpss.ground.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dpss.ground.sim.autopilot.EmulatedAutopilot;
import dpss.ground.sim.autopilot.Pad;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Span;
import dpss.onboard.patrol.Estimate;
import dpss.onboard.port.autopilot.Autopilot.Kind;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Stage;
import dpss.testing.Missions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PadToPadTest {
  private static final long ARDUCOPTER_LOITER = 5;
  private static final long PX4_POSCTL = 196_608;

  static long pilotsMode(Kind kind) {
    return kind == Kind.PX4 ? PX4_POSCTL : ARDUCOPTER_LOITER;
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void goesThroughEveryStageOnItsLayerAndCanFlyAgain(Kind kind) {
    Rig rig = new Rig(kind, Missions.line(1));
    List<Stage> stages = new ArrayList<>();
    rig.telemetry = status -> stages.add(status.stage());
    rig.run(30);
    assertThat(rig.vehicle.armed()).as("armed without a start").isFalse();
    rig.order(Order.Verb.START);
    rig.until(Stage.PATROL);
    rig.run(100);
    assertThat(rig.vehicle.heightM())
        .as("20 m above the site, from a pad at 2 m")
        .isCloseTo(18, within(0.1));
    rig.order(Order.Verb.HOLD);
    rig.run(8);
    assertThat(rig.vehicle.velocityMps().lengthM()).isLessThan(0.1);
    rig.order(Order.Verb.RESUME);
    rig.until(Stage.PATROL);
    rig.order(Order.Verb.RETURN);
    rig.until(Stage.LANDED);
    assertThat(rig.vehicle.place().lengthM()).isLessThan(1.5);
    assertThat(stages.stream().distinct())
        .containsExactlyElementsOf(EnumSet.range(Stage.PREFLIGHT, Stage.LANDED));
    rig.run(30);
    assertThat(rig.vehicle.armed()).isFalse();
    assertThat(rig.order(Order.Verb.START).accepted()).isTrue();
    assertThat(rig.until(Stage.PATROL)).isLessThan(60);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void setPointsAreRampedAndStayOnThePerimeter(Kind kind) {
    Rig rig = Rig.patrolling(kind, Missions.line(1));
    rig.demands.clear();
    rig.run(120);
    List<Demand.Setpoint> setpoints = rig.demands.stream().map(Demand::setpoint).toList();
    for (int i = 1; i < setpoints.size(); i++) {
      assertThat(setpoints.get(i).velocityMps().minus(setpoints.get(i - 1).velocityMps()).lengthM())
          .isLessThan(0.201);
      assertThat(Missions.ORIGIN.offsetTo(setpoints.get(i).place()).northM())
          .isBetween(-0.6, 200.6);
    }
    assertThat(setpoints)
        .anyMatch(one -> one.velocityMps().northM() < -4.99)
        .anyMatch(one -> one.velocityMps().northM() > 4.99);
  }

  @Test
  void afterAStartToAllItWaitsOnThePerimeterForTheHighestUav() {
    Rig rig = new Rig(Kind.ARDUPILOT, Missions.line(10));
    rig.until(Stage.WAITING);
    rig.order(Order.Verb.START, null, null);
    assertThat(rig.until(Stage.PATROL)).isCloseTo(15 + 47 / 1.2 + 8, within(0.3));
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void theAutopilotsDefaultsFailPreflightEachWithItsRemedy(Kind kind) {
    EmulatedAutopilot stock =
        new EmulatedAutopilot(kind, 1, new Pad(Missions.ORIGIN.plus(new Offset(3, 50)), 482));
    stock.setBatteryPercent(30);
    Rig rig = new Rig(stock, Missions.line(2).set("altitude", "lowest_m", 12));
    rig.run(10);
    String alerts = String.join("\n", rig.status.alerts());
    assertThat(alerts)
        .contains(
            "battery is at 30%",
            "pad is 3 m from the perimeter", "hover until the battery is flat");
    assertThat(alerts)
        .contains(
            kind == Kind.PX4
                ? List.of("COM_OBL_RC_ACT is 0", "RTL_RETURN_ALT is 30", "10 or less")
                : List.of("RTL_ALT is 1500", "1000 or less"));
    assertThat(rig.order(Order.Verb.START).text()).startsWith("preflight failed");
    rig.run(10);
    assertThat(stock.armed()).isFalse();
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aModeThatItDidNotAskForMakesItLetGoUntilItAloneIsStarted(Kind kind) {
    Rig rig = Rig.patrolling(kind, Missions.line(2));
    long guided = rig.vehicle.mode();
    rig.vehicle.switchTo(pilotsMode(kind));
    assertThat(rig.until(Stage.RELEASED)).as("one heartbeat").isLessThanOrEqualTo(1.1);
    rig.demands.clear();
    rig.run(5);
    rig.vehicle.switchTo(guided);
    rig.run(5);
    rig.vehicle.switchTo(pilotsMode(kind));
    for (Order.Verb verb :
        List.of(Order.Verb.RESUME, Order.Verb.RETURN, Order.Verb.LAND, Order.Verb.START)) {
      assertThat(rig.order(verb, null, null).accepted()).as("%s to all", verb).isFalse();
    }
    rig.run(2);
    assertThat(rig.demands).containsOnly(Demand.NOTHING);
    assertThat(rig.order(Order.Verb.START).accepted()).as("the pilot hands it over").isTrue();
    rig.until(Stage.PATROL);
    assertThat(rig.demands)
        .extracting(Demand::action)
        .doesNotContain(Demand.Action.ARM, Demand.Action.TAKE_OFF);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aPilotWhoTakesOverDuringTheTakeOffOrTheLandingKeepsIt(Kind kind) {
    Rig climbing = new Rig(kind, Missions.line(1));
    climbing.until(Stage.WAITING);
    climbing.order(Order.Verb.START);
    Rig landing = Rig.patrolling(kind, Missions.line(1));
    landing.order(Order.Verb.LAND);
    for (Rig rig : List.of(climbing, landing)) {
      rig.run(9);
      rig.vehicle.switchTo(pilotsMode(kind));
      assertThat(rig.until(Stage.RELEASED)).isLessThanOrEqualTo(1.1);
      rig.run(10);
      assertThat(rig.vehicle.mode()).isEqualTo(pilotsMode(kind));
    }
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aTakeOffCanBeCalledOff(Kind kind) {
    Rig rig = new Rig(kind, Missions.line(1));
    rig.until(Stage.WAITING);
    rig.order(Order.Verb.START);
    rig.run(8);
    assertThat(rig.order(Order.Verb.HOLD).accepted()).isFalse();
    assertThat(rig.order(Order.Verb.RETURN).accepted()).isTrue();
    rig.until(Stage.LANDED);
    assertThat(rig.vehicle.place().lengthM()).isLessThan(0.1);
  }

  @Test
  void aRefusedArmingEndsTheStartWithTheAutopilotsReason() {
    Rig rig = new Rig(Kind.ARDUPILOT, Missions.line(1));
    rig.until(Stage.WAITING);
    rig.order(Order.Verb.START);
    rig.vehicle.refuseArming("Arm: Compass not calibrated");
    rig.run(3);
    assertThat(rig.status.alerts())
        .singleElement()
        .asString()
        .contains("refused to arm", "Compass not calibrated");
    assertThat(rig.vehicle.armed()).isFalse();
  }

  @Test
  void anOperatorMovesTheEndsUnderAlgorithmBAlone() {
    assertThat(
            Rig.patrolling(Kind.PX4, Missions.line(1))
                .order(Order.Verb.PERIMETER, null, new Span(0, 90))
                .text())
        .contains("Algorithm A");
    Rig rig = Rig.patrolling(Kind.PX4, Missions.line(1).underB());
    assertThat(rig.order(Order.Verb.PERIMETER, null, new Span(90, 900)).accepted()).isFalse();
    assertThat(rig.order(Order.Verb.PERIMETER, null, new Span(30, 120)).accepted()).isTrue();
    List<Double> positionsM = new ArrayList<>();
    rig.telemetry = status -> positionsM.add(status.positionM());
    rig.run(120);
    assertThat(Collections.min(positionsM)).isCloseTo(30, within(2.0));
    assertThat(Collections.max(positionsM)).isCloseTo(120, within(2.0));
    assertThat(rig.status.outputs().estimate()).isEqualTo(new Estimate(30, 0, 120, 0));
  }
}

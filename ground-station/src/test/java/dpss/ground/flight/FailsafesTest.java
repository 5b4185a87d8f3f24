package dpss.ground.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dpss.ground.sim.hil.EmbeddedBroker;
import dpss.onboard.control.Pins;
import dpss.onboard.control.SensorHealth;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.geo.Offset;
import dpss.onboard.io.log.QueuedLog;
import dpss.onboard.io.mqtt.GroundLink;
import dpss.onboard.io.mqtt.Link;
import dpss.onboard.io.mqtt.Topics;
import dpss.onboard.port.autopilot.Autopilot.Kind;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.LogSink;
import dpss.onboard.port.log.Stage;
import dpss.testing.Await;
import dpss.testing.Missions;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One test for each row of docs/failsafes.md. */
class FailsafesTest {
  private static Rig patrolling(Kind kind) {
    return Rig.patrolling(kind, Missions.line(2));
  }

  private static void assertLandsOnItsPad(Rig rig, String event) {
    rig.until(Stage.LANDED);
    assertThat(rig.events()).contains(event);
    assertThat(rig.vehicle.place().lengthM()).isLessThan(1.5);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aPoorPositionHoldsAndALostOneLands(Kind kind) {
    Rig rig = patrolling(kind);
    rig.vehicle.setGpsWorks(false);
    assertThat(rig.until(Stage.HOLD)).isLessThan(1);
    rig.run(10);
    assertThat(rig.vehicle.velocityMps().lengthM()).isLessThan(0.1);
    rig.vehicle.setGpsWorks(true);
    assertThat(rig.until(Stage.PATROL)).isLessThan(5);
    rig.vehicle.setGpsWorks(false);
    assertThat(rig.until(Stage.LANDING)).isCloseTo(30, within(1.0));
    rig.until(Stage.LANDED);
  }

  @Test
  void anOperatorsHoldOutlastsAPoorPosition() {
    Rig rig = patrolling(Kind.PX4);
    rig.vehicle.setGpsWorks(false);
    rig.run(3);
    rig.order(Order.Verb.HOLD);
    rig.vehicle.setGpsWorks(true);
    rig.run(10);
    assertThat(rig.status.stage()).isEqualTo(Stage.HOLD);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void afterALostAutopilotLinkItStaysPassive(Kind kind) {
    Rig rig = patrolling(kind);
    rig.channel.setConnected(false);
    assertThat(rig.until(Stage.RELEASED)).isLessThanOrEqualTo(3.1);
    rig.channel.setConnected(true);
    rig.demands.clear();
    rig.run(20);
    assertThat(rig.demands).containsOnly(Demand.NOTHING);
    assertThat(rig.vehicle.velocityMps().lengthM()).isLessThan(0.1);
    assertThat(rig.events()).contains("autopilot-lost");
  }

  @Test
  void aShortBreakOfTheLinkDoesNotPutPx4BackIntoOffboard() {
    Rig rig = patrolling(Kind.PX4);
    long offboard = rig.vehicle.mode();
    rig.channel.setConnected(false);
    rig.run(1.5);
    assertThat(rig.vehicle.mode()).isNotEqualTo(offboard);
    rig.channel.setConnected(true);
    rig.run(5);
    assertThat(rig.vehicle.mode()).isNotEqualTo(offboard);
    assertThat(rig.status.stage()).isEqualTo(Stage.RELEASED);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aLowBatteryComesHomeWithItsReserveAndCannotBeOverruled(Kind kind) {
    Rig rig = Rig.patrolling(kind, Missions.line(5));
    rig.vehicle.setEnduranceS(500);
    rig.until(Stage.RETURNING);
    assertThat(rig.order(Order.Verb.RESUME).text()).contains("battery");
    assertLandsOnItsPad(rig, "low-battery");
    assertThat(rig.status.batteryPercent()).isBetween(20.0, 35.0);
  }

  @Test
  void itLandsWithinTheLongestFlightTimeAlsoAcrossARestart() {
    Rig rig = Rig.patrolling(Kind.ARDUPILOT, Missions.line(2).set("flight", "max_flight_s", 300));
    rig.run(60);
    rig.boot();
    assertThat(rig.until(Stage.LANDED)).isBetween(120.0, 300.0 - 85);
    assertThat(rig.events()).contains("flight-time");
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void outsideTheCorridorTheAutopilotTakesItHomeOnItsLayer(Kind kind) {
    Rig rig = patrolling(kind);
    rig.vehicle.displace(new Offset(-19, 0));
    rig.run(15);
    assertThat(rig.status.stage()).isEqualTo(Stage.PATROL);
    rig.vehicle.displace(new Offset(-21, 0));
    assertThat(rig.until(Stage.RETURNING)).isLessThan(0.3);
    rig.run(5);
    assertThat(rig.vehicle.heightM()).isCloseTo(18, within(0.5));
    assertLandsOnItsPad(rig, "corridor");
  }

  @Test
  void aSuspectSensorIsReportedAndItFliesOn() {
    Rig rig = patrolling(Kind.ARDUPILOT);
    rig.run(300);
    assertThat(rig.status.outputs().rightSensor()).isEqualTo(SensorHealth.DEAD);
    rig.pins = () -> new Pins(false, true, false);
    rig.run(300);
    assertThat(rig.status.outputs().rightSensor()).isEqualTo(SensorHealth.STUCK);
    assertThat(rig.events()).contains("sensor-dead", "sensor-stuck");
  }

  @Test
  void afterAStallArduCopterCarriesOnUntilStallsKeepComing() {
    Rig rig = patrolling(Kind.ARDUPILOT);
    for (int stall = 0; stall < 4; stall++) {
      rig.stall(1);
      rig.run(0.2);
      assertThat(rig.until(Stage.PATROL)).isLessThan(12);
    }
    rig.stall(1);
    assertLandsOnItsPad(rig, "late-loop");
  }

  @Test
  void afterAStallPx4IsLeftInItsFailsafe() {
    Rig rig = patrolling(Kind.PX4);
    long offboard = rig.vehicle.mode();
    rig.stall(1.2);
    for (int tick = 0; tick < 50; tick++) {
      rig.run(Rig.TICK_S);
      assertThat(rig.vehicle.mode()).isNotEqualTo(offboard);
    }
    assertThat(rig.status.stage()).isEqualTo(Stage.RELEASED);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void anInternalErrorAndSigtermBothHandItToTheAutopilotsReturn(Kind kind) {
    Rig broken = patrolling(kind);
    broken.pins =
        () -> {
          throw new IllegalStateException("a defect");
        };
    Rig stopped = patrolling(kind);
    stopped.loop.stop();
    for (Rig rig : List.of(broken, stopped)) {
      assertThat(rig.loop.finished()).isFalse();
      rig.run(1.5);
      assertThat(rig.loop.finished()).isTrue();
      rig.stall(120);
      assertThat(rig.vehicle.armed()).isFalse();
      assertThat(rig.vehicle.place().lengthM()).isLessThan(1.5);
    }
    assertThat(broken.loop.failure()).hasMessage("a defect");
  }

  @Test
  void afterACrashArduCopterStopsAndTheRestartResumesWhatItWasDoingWithoutArming() {
    Rig rig = patrolling(Kind.ARDUPILOT);
    rig.stall(15);
    assertThat(rig.vehicle.velocityMps().lengthM()).isLessThan(0.1);
    rig.demands.clear();
    rig.boot();
    assertThat(rig.until(Stage.PATROL)).isLessThan(5);
    rig.order(Order.Verb.RETURN);
    rig.boot();
    assertLandsOnItsPad(rig, "restarted");
    rig.boot();
    rig.run(30);
    assertThat(rig.demands).extracting(Demand::action).containsOnly(null, Demand.Action.LAND);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aRestartStaysPassiveIfTheModeOrThePilotSaysSo(Kind kind) {
    Rig rig = patrolling(kind);
    if (kind == Kind.ARDUPILOT) {
      long guided = rig.vehicle.mode();
      rig.vehicle.switchTo(PadToPadTest.pilotsMode(kind));
      rig.run(1);
      rig.vehicle.switchTo(guided);
    }
    rig.stall(5);
    rig.demands.clear();
    rig.boot();
    rig.run(20);
    assertThat(rig.status.stage()).isEqualTo(Stage.RELEASED);
    assertThat(rig.demands).containsOnly(Demand.NOTHING);
  }

  @Test
  void itReturnsWithoutTheBrokerOnlyIfTheMissionAsks() {
    Rig rig =
        Rig.patrolling(Kind.PX4, Missions.line(2).set("flight", "return_without_broker_s", 45));
    rig.brokerTrouble = () -> "gone";
    assertThat(rig.until(Stage.RETURNING)).isCloseTo(45, within(0.3));
    assertLandsOnItsPad(rig, "broker-lost");
  }

  @Test
  void aDeadBrokerAFullDiskAndAClockStepLeaveTheTrackUnchanged() throws Exception {
    Rig undisturbed = patrolling(Kind.ARDUPILOT);
    undisturbed.run(120);
    Rig rig = patrolling(Kind.ARDUPILOT);
    EmbeddedBroker broker = EmbeddedBroker.onLoopback();
    LogSink fullDisk =
        record -> {
          throw new NotReadyException("No space left on device");
        };
    try (Link link = Link.connect(broker.access(), "test", List.of("dpss/v1/test/command"));
        QueuedLog log = QueuedLog.over(fullDisk)) {
      GroundLink ground = new GroundLink(link, new Topics("dpss/v1/test/"), 0);
      rig.brokerTrouble = ground::trouble;
      rig.telemetry = ground::send;
      rig.run(20);
      broker.close();
      rig.log = log;
      rig.wallClock = rig.wallClock.plus(Duration.ofDays(10));
      rig.run(20);
      Await.until("the link and the log have noticed", () -> !link.up() && log.trouble() != null);
      rig.run(80);
    }
    assertThat(rig.status.linkUp()).isFalse();
    assertThat(rig.demands).isEqualTo(undisturbed.demands);
    assertThat(rig.vehicle.place()).isEqualTo(undisturbed.vehicle.place());
  }
}

package dpss.onboard.flight;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.autopilot.VehicleState.Mode;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Stage;
import dpss.testing.Missions;
import org.junit.jupiter.api.Test;

/** Starts that go wrong. */
class LaunchTest {
  @Test
  void aModeChangeThatNeverComesEndsTheStartOnTheGround() {
    Puppet puppet = Puppet.started();
    assertThat(puppet.run(8).action()).isEqualTo(Demand.Action.PREPARE);
    assertThat(puppet.tick()).isEqualTo(Demand.NOTHING);
    assertThat(puppet.stage()).isEqualTo(Stage.PREFLIGHT);
    assertThat(puppet.supervisor.alerts())
        .contains("The start failed: the autopilot did not change its mode in time.");

    puppet.until(Stage.WAITING);
    puppet.order(Order.Verb.START);
    assertThat(puppet.supervisor.alerts()).isEmpty();
    assertThat(puppet.order(Order.Verb.START)).isEqualTo("it is already flying");
  }

  @Test
  void aClimbThatTakesTooLongIsLanded() {
    Puppet puppet = Puppet.climbing();
    puppet.heightM = 18.9;
    assertThat(puppet.until(Stage.LANDING)).isEqualTo(8 + 8 + 20 / 0.5 + 0.1);
    assertThat(puppet.tick().action()).isEqualTo(Demand.Action.LAND);
  }

  @Test
  void aClimbEndsAMetreUnderTheLayer() {
    Puppet puppet = Puppet.climbing();
    puppet.heightM = 19;
    assertThat(puppet.until(Stage.JOINING)).isEqualTo(0.2);
  }

  @Test
  void aRefusedTakeOffCountsAfterASecondAndOnlyOnTheGround() {
    Puppet grounded = Puppet.climbing();
    grounded.refusal = "denied";
    assertThat(grounded.until(Stage.LANDING)).isEqualTo(1.1);

    Puppet lifted = Puppet.climbing();
    lifted.refusal = "denied";
    lifted.heightM = 1;
    assertThat(lifted.run(5).action()).isEqualTo(Demand.Action.TAKE_OFF);
  }

  @Test
  void aLostPositionOrAStoppedProgramLandsAClimbingVehicle() {
    Puppet lost = Puppet.climbing();
    lost.gpsFix = 1;
    assertThat(lost.until(Stage.LANDING)).isEqualTo(0.1);
    assertThat(lost.events("start-failed")).containsExactly("The start failed: GPS has no 3D fix.");

    Puppet stopped = Puppet.climbing();
    stopped.supervisor.giveUp("stopped", "Stopped.");
    assertThat(stopped.tick().action()).isEqualTo(Demand.Action.LAND);
    assertThat(stopped.supervisor.alerts()).containsExactly("Stopped.");
  }

  @Test
  void aModeThatItDidNotAskForEndsTheClimbWithoutALanding() {
    Puppet puppet = Puppet.climbing();
    puppet.mode = Mode.HOLD;
    assertThat(puppet.tick()).isEqualTo(Demand.NOTHING);
    assertThat(puppet.stage()).isEqualTo(Stage.RELEASED);
    assertThat(puppet.events("takeover")).hasSize(1);
  }

  @Test
  void aPilotsVehicleGetsSetPointsFirstAndStaysThePilotsIfItDoesNotFollow() {
    Puppet puppet = new Puppet(Missions.line(1), null);
    puppet.armed = true;
    puppet.heightM = 10;
    puppet.tick();
    assertThat(puppet.order(Order.Verb.START, null, null)).startsWith("a pilot may be flying it");
    assertThat(puppet.order(Order.Verb.START)).isNull();
    Demand streaming = puppet.run(1.4);
    assertThat(streaming.action()).isNull();
    assertThat(streaming.setpoint().amslM()).isEqualTo(490);
    assertThat(puppet.tick().action()).isEqualTo(Demand.Action.ENGAGE);
    assertThat(puppet.until(Stage.RELEASED)).isEqualTo(6.6);
    assertThat(puppet.order(Order.Verb.LAND)).isEqualTo("the pilot or the autopilot has control");
  }
}

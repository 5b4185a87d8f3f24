package dpss.onboard.control;

import static dpss.onboard.control.SensorHealth.DEAD;
import static dpss.onboard.control.SensorHealth.OK;
import static dpss.onboard.control.SensorHealth.STUCK;
import static org.assertj.core.api.Assertions.assertThat;

import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.patrol.Estimate;
import dpss.testing.Missions;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a UAV makes of its own inputs. Segments are 200 m, and a tick is 0.5 m. */
class SensorWatchTest {
  private static final Pins LEFT = new Pins(true, false, false);
  private static final Pins RIGHT = new Pins(false, true, false);

  private static Outputs step(Controller uav, double positionM, Pins pins, Peer... peers) {
    return uav.step(new Inputs(positionM, 5, pins, List.of(peers), Ends.NONE, false));
  }

  private static List<SensorHealth> sensors(Outputs outputs) {
    return List.of(outputs.leftSensor(), outputs.rightSensor());
  }

  private static List<SensorHealth> after(int ticks, Controller uav, double positionM, Pins pins) {
    IntStream.range(1, ticks).forEach(tick -> step(uav, positionM, pins));
    return sensors(step(uav, positionM, pins));
  }

  /** The middle one of three, which has just turned at the left end. */
  private static Controller turnedAtTheLeftEnd(Missions missions) {
    PatrolPlan plan = missions.plan();
    Controller uav =
        PatrolController.start(plan, 1, -1, Estimate.of(plan.mission().stretch(), 1, 3));
    assertThat(sensors(step(uav, -1, Pins.QUIET)))
        .as("after a part of a leg")
        .containsExactly(OK, OK);
    assertThat(step(uav, 100, Pins.QUIET).direction()).isEqualTo(1);
    return uav;
  }

  @Test
  void aWholeLegToAnEndWithoutTheNeighbourMeansThatSideLooksDeadUntilItSensesAgain() {
    Controller uav = turnedAtTheLeftEnd(Missions.line(3));
    assertThat(sensors(step(uav, 601, Pins.QUIET))).containsExactly(OK, DEAD);
    assertThat(sensors(step(uav, 500, Pins.QUIET))).containsExactly(OK, DEAD);
    assertThat(sensors(step(uav, 450, RIGHT))).containsExactly(OK, OK);
    assertThat(sensors(step(uav, -1, Pins.QUIET))).containsExactly(DEAD, OK);
  }

  @Test
  void aBeaconRevivesASideThatLookedDead() {
    Controller uav = turnedAtTheLeftEnd(Missions.line(3).withBeacons());
    step(uav, 601, Pins.QUIET);
    assertThat(sensors(step(uav, 500, RIGHT)))
        .as("a pin that is not used")
        .containsExactly(OK, DEAD);
    assertThat(sensors(step(uav, 450, Pins.QUIET, new Peer(2, 455, 1, null))))
        .containsExactly(OK, OK);
  }

  @Test
  void aSideIsNotDeadIfItSensedAnyoneOnTheWayOrHasNoNeighbour() {
    Controller met = turnedAtTheLeftEnd(Missions.line(3));
    step(met, 300, RIGHT);
    assertThat(sensors(step(met, 601, Pins.QUIET))).containsExactly(OK, OK);

    Controller last = PatrolController.start(Missions.line(3).plan(), 2, -1, null);
    step(last, 399, LEFT);
    assertThat(sensors(step(last, 601, Pins.QUIET))).containsExactly(OK, OK);
  }

  @Test
  void anInputLooksStuckAfterThreeSegmentsAndFourRangesOfItsOwnSegment() {
    Controller uav = PatrolController.start(Missions.line(3).plan(), 1, 1, null);
    assertThat(after(1_319, uav, 300, LEFT)).containsExactly(OK, OK);
    assertThat(after(2, uav, 300, LEFT)).containsExactly(STUCK, OK);
    assertThat(after(1, uav, 300, Pins.QUIET)).containsExactly(OK, OK);
    assertThat(after(1_319, uav, 300, LEFT)).as("counted afresh").containsExactly(OK, OK);
  }

  @Test
  void aLongEscortOutsideItsSegmentIsNotAStuckInput() {
    Controller uav = PatrolController.start(Missions.line(3).plan(), 1, 1, null);
    assertThat(after(2_000, uav, 100, LEFT)).containsExactly(OK, OK);
  }

  @Test
  void inASegmentOfUnderTwoRangesANeighbourMayAlwaysBeInRange() {
    PatrolPlan plan = Missions.line(3).underB().set("proximity", "source", "\"both\"").plan();
    Controller uav = PatrolController.start(plan, 1, 1, new Estimate(280, 1, 360, 1));
    assertThat(after(2_000, uav, 320, LEFT)).containsExactly(OK, OK);
  }
}

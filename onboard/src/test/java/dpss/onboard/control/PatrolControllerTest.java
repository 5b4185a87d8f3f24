package dpss.onboard.control;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.onboard.geo.Span;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.patrol.Estimate;
import dpss.onboard.patrol.PatrolRule;
import dpss.onboard.patrol.Phase;
import dpss.testing.Missions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatrolControllerTest {
  private static final Pins RIGHT = new Pins(false, true, false);

  private static Inputs at(double positionM, double velocityMps, Pins pins, Peer... peers) {
    return new Inputs(positionM, velocityMps, pins, List.of(peers), Ends.NONE, false);
  }

  private static PatrolController uav(Missions missions, int uav, int direction) {
    return PatrolController.start(missions.plan(), uav, direction, null);
  }

  @Test
  void reportsThePhasesOfAnEscort() {
    PatrolController controller = uav(Missions.line(3), 1, 1);
    List<Outputs> outputs =
        Stream.of(
                at(300, 5, Pins.QUIET),
                at(301, 5, RIGHT),
                at(302, 5, Pins.QUIET),
                at(400, 5, Pins.QUIET),
                at(399, -5, Pins.QUIET))
            .map(controller::step)
            .toList();
    assertThat(outputs)
        .extracting(Outputs::phase)
        .containsExactly(
            Phase.PATROLLING, Phase.MEETING, Phase.ESCORTING, Phase.PATROLLING, Phase.PATROLLING);
    assertThat(outputs).extracting(Outputs::velocityMps).containsExactly(5.0, 5.0, 5.0, -5.0, -5.0);
  }

  @Test
  void beginsToTurnOneBrakingDistanceBeforeAnEnd() {
    PatrolController controller = uav(Missions.line(1).simulate("acceleration_mps2", 2.5), 0, -1);
    assertThat(controller.step(at(5.4, -5, Pins.QUIET)).direction()).isEqualTo(-1);
    assertThat(controller.step(at(5.2, -5, Pins.QUIET)))
        .extracting(Outputs::direction, Outputs::phase)
        .containsExactly(1, Phase.REVERSING);
    assertThat(controller.step(at(3, -3, Pins.QUIET)).phase()).isEqualTo(Phase.REVERSING);
    assertThat(controller.step(at(1, 1, Pins.QUIET)).phase()).isEqualTo(Phase.PATROLLING);
  }

  @Test
  void doesNotBelieveItsPinAcrossTheSeam() {
    PatrolController controller = uav(Missions.square(5), 0, 1);
    assertThat(controller.step(at(5, 5, RIGHT)).phase()).isEqualTo(Phase.PATROLLING);
    assertThat(controller.step(at(50, 5, RIGHT)).phase()).isEqualTo(Phase.MEETING);
  }

  @Test
  void doesNotMeetABeaconAcrossAFold() {
    PatrolController controller = uav(Missions.line(3).withBeacons(), 0, 1);
    assertThat(controller.step(at(250, 5, Pins.QUIET, new Peer(1, 500, -1, null))).direction())
        .isEqualTo(1);
    assertThat(controller.step(at(250, 5, Pins.QUIET, new Peer(1, 260, -1, null))).direction())
        .isEqualTo(-1);
  }

  @Test
  void turnsOnceAtAnEndpointMarker() {
    PatrolController controller = uav(Missions.line(1), 0, 1);
    Pins marker = new Pins(false, false, true);
    assertThat(
            Stream.of(
                at(150, 5, marker),
                at(149, -5, Pins.QUIET),
                at(148, -5, marker),
                at(100, -5, Pins.QUIET),
                at(60, -5, marker)))
        .map(inputs -> controller.step(inputs).direction())
        .containsExactly(-1, -1, -1, -1, 1);
  }

  @Test
  void holdsWithoutAPositionAndLeavesOnALowBattery() {
    PatrolController controller = uav(Missions.line(3), 1, 1);
    Outputs lost = controller.step(new Inputs(null, 5, RIGHT, List.of(), Ends.NONE, false));
    Outputs low = controller.step(new Inputs(300.0, 5, RIGHT, List.of(), Ends.NONE, true));
    assertThat(lost)
        .extracting(Outputs::phase, Outputs::velocityMps)
        .containsExactly(Phase.HOLDING, 0.0);
    assertThat(low)
        .extracting(Outputs::phase, Outputs::velocityMps)
        .containsExactly(Phase.LEAVING, 0.0);
  }

  @Test
  void underBAMeetingWhoseMessageIsLostCountsAfterASecondWithTheOldEstimate() {
    PatrolPlan plan = Missions.line(3).underB().set("proximity", "source", "\"both\"").plan();
    Estimate believed = new Estimate(0, 0, 600, 2);
    PatrolController controller = PatrolController.start(plan, 0, 1, believed);
    List<Outputs> outputs =
        IntStream.range(0, 11)
            .mapToObj(tick -> controller.step(at(250 + tick, 5, tick == 0 ? RIGHT : Pins.QUIET)))
            .toList();
    assertThat(outputs.subList(0, 10)).allMatch(output -> output.direction() == 1);
    assertThat(outputs.get(10))
        .extracting(Outputs::direction, Outputs::estimate)
        .containsExactly(-1, believed);
  }

  @Test
  void underBAUavThatKnowsNothingTakesItselfToBeAloneAndLearnsFromWhatItMeets() {
    PatrolPlan plan = Missions.line(3).underB().plan();
    PatrolController controller = PatrolController.start(plan, 1, 1, null);
    assertThat(controller.step(at(100, 5, Pins.QUIET)).estimate())
        .isEqualTo(Estimate.of(plan.mission().perimeter().span(), 0, 1));
    Peer left = new Peer(0, 95, 1, new Estimate(20, 0, 600, 0));
    Peer right = new Peer(2, 105, 1, new Estimate(0, 0, 500, 3));
    assertThat(controller.step(at(100, 5, Pins.QUIET, left, right)).estimate())
        .isEqualTo(new Estimate(20, 1, 500, 4));
    Inputs atEnd = new Inputs(450.0, 5, Pins.QUIET, List.of(), new Ends(null, 450.0), false);
    assertThat(controller.step(atEnd).estimate()).isEqualTo(new Estimate(20, 1, 450, 0));
  }

  @Test
  void underBAWrongEstimateDoesNotUndoTheBrakingForAnEnd() {
    PatrolPlan plan = Missions.line(3).underB().simulate("acceleration_mps2", 2.5).plan();
    PatrolController controller = PatrolController.start(plan, 1, 1, null);
    Peer left = new Peer(0, 590, 1, new Estimate(0, 9, 900, 0));
    Peer right = new Peer(2, 591, 1, new Estimate(0, 0, 2_000, 0));
    assertThat(
            Stream.of(
                at(596, 5, Pins.QUIET, left, right),
                at(596.5, 4.8, Pins.QUIET, left, right),
                at(599, -1, Pins.QUIET)))
        .map(inputs -> controller.step(inputs).direction())
        .containsExactly(-1, -1, 1);
  }

  @Test
  void oneThatMeetsBeyondItsBoundaryEscortsBackToIt() {
    PatrolController controller = uav(Missions.line(3), 1, 1);
    assertThat(
            Stream.of(
                at(450, 5, RIGHT),
                at(449, -5, Pins.QUIET),
                at(401, -5, Pins.QUIET),
                at(399, -5, Pins.QUIET)))
        .map(inputs -> controller.step(inputs).phase())
        .containsExactly(Phase.MEETING, Phase.ESCORTING, Phase.ESCORTING, Phase.PATROLLING);
    assertThat(uav(Missions.line(3), 1, -1).step(at(450, -5, Pins.QUIET)).phase())
        .as("out there alone")
        .isEqualTo(Phase.PATROLLING);
  }

  @Test
  void turnsExactlyAtAnEndAndHasReversedOnceItStandsStill() {
    PatrolController controller = uav(Missions.line(1), 0, -1);
    assertThat(controller.step(at(0.25, -5, Pins.QUIET)).direction()).isEqualTo(1);
    assertThat(controller.step(at(0.25, 0, Pins.QUIET)).phase()).isEqualTo(Phase.PATROLLING);
  }

  @Test
  void aMeetingWhileItBrakesForAnEndIsRemembered() {
    PatrolController controller = uav(Missions.line(3).withBeacons(), 0, 1);
    controller.step(at(-1, 0, Pins.QUIET));
    assertThat(controller.state().rule().met()).isFalse();
    controller.step(at(-1, 0, Pins.QUIET, new Peer(1, 5, 1, null)));
    controller.step(at(-1, 0, Pins.QUIET));
    assertThat(controller.state().rule()).isEqualTo(new PatrolRule(1, true));
  }

  @ParameterizedTest
  @CsvSource({"130, false, -1", "129, true, -1", "129, false, 1"})
  void aMarkerCountsAgainOnlyOnceItWasQuietBeyondItsRangeAndTheBrakingDistance(
      double awayM, boolean stillActive, int expected) {
    PatrolController controller = uav(Missions.line(1).simulate("acceleration_mps2", 2.5), 0, 1);
    Pins marker = new Pins(false, false, true);
    controller.step(at(150, 5, marker));
    controller.step(at(awayM, -5, stillActive ? marker : Pins.QUIET));
    assertThat(controller.step(at(100, -5, marker)).direction()).isEqualTo(expected);
  }

  @Test
  void underBOnlyTheNearestInNumberOnEachSideIsBelieved() {
    List<Peer> peers =
        IntStream.of(0, 1, 3, 4)
            .mapToObj(uav -> new Peer(uav, 500, 1, new Estimate(uav, uav, 1_000 - uav, 4 - uav)))
            .collect(Collectors.toCollection(ArrayList::new));
    for (int order = 0; order < 2; order++) {
      Collections.reverse(peers);
      Inputs crowd = at(500, 5, Pins.QUIET, peers.toArray(Peer[]::new));
      assertThat(uav(Missions.line(5).underB(), 2, 1).step(crowd).estimate())
          .isEqualTo(new Estimate(1, 2, 997, 2));
    }
  }

  @Test
  void underBNewsThatLeavesNoPerimeterMakesItForgetTheOtherEnd() {
    PatrolPlan plan = Missions.line(3).underB().plan();
    Estimate stale = new Estimate(200, 1, 400, 1);
    Peer left = new Peer(0, 300, 1, new Estimate(400, 0, 500, 0));
    Peer right = new Peer(2, 300, 1, new Estimate(0, 0, 150, 0));
    assertThat(
            PatrolController.start(plan, 1, 1, stale).step(at(300, 5, Pins.QUIET, left)).estimate())
        .isEqualTo(new Estimate(400, 1, plan.mission().perimeter().lengthM(), 1));
    assertThat(
            PatrolController.start(plan, 1, 1, stale)
                .step(at(300, 5, Pins.QUIET, right))
                .estimate())
        .isEqualTo(new Estimate(0, 1, 150, 1));
  }

  @Test
  void underBAnEndComesInSightTwoTicksBeforeItIsTimeToBrake() {
    Missions braking = Missions.line(1).simulate("acceleration_mps2", 2.5);
    Span stretch = new Span(50, 150);
    assertThat(Ends.inSight(braking.plan(), stretch, 50)).as("under A").isEqualTo(Ends.NONE);
    PatrolPlan plan = braking.underB().plan();
    assertThat(Stream.of(56.0, 56.1, 143.9, 144.0))
        .map(positionM -> Ends.inSight(plan, stretch, positionM))
        .containsExactly(new Ends(50.0, null), Ends.NONE, Ends.NONE, new Ends(null, 150.0));
  }
}

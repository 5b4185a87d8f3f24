package dpss.ground.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dpss.ground.api.Patrol;
import dpss.testing.Missions;
import dpss.testing.Needs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlgorithmBTest {
  private static Missions lossy() {
    return Missions.line(5)
        .underB()
        .real()
        .simulate("first_estimates", "\"wrong\"")
        .simulate("message_loss", 0.2);
  }

  @Test
  void uavsThatLaunchTogetherKnowingNothingShareThePerimeter() {
    Verdict verdict =
        Flights.judge(
            Missions.line(4)
                .underB()
                .simulate("start_m", List.of(0, 0, 0, 0))
                .simulate("start_direction", List.of(1, 1, 1, 1)));
    Flights.assertPasses(verdict);
    assertThat(verdict.periods().get(0).consensusS()).isLessThan(1);
  }

  @Test
  void withRightEstimatesItFliesAsAlgorithmADoes() {
    Verdict underA = Flights.judge(Missions.line(5).withBeacons());
    Verdict underB =
        Flights.judge(Missions.line(5).underB().simulate("first_estimates", "\"right\""));
    assertThat(underB.convergedS()).isEqualTo(underA.convergedS());
    assertThat(underB.referenceConvergedS()).isCloseTo(underA.referenceConvergedS(), within(10.0));
  }

  @ParameterizedTest
  @CsvSource({
    "uav-lost, uav = 2, 4, 1000",
    "low-battery, uav = 0, 4, 1000",
    "uav-joins, uav = 5, 6, 1000",
    "perimeter-changes, to_m = 750, 5, 750"
  })
  void aChangeLeadsToANewEvenSplit(String kind, String key, int uavs, double lengthM) {
    for (Verdict verdict : Flights.passing(lossy().fault(1200, kind, key), 6)) {
      Period after = verdict.periods().get(1);
      assertThat(after.segments())
          .hasSize(uavs)
          .allSatisfy(
              segment -> assertThat(segment.lengthM()).isCloseTo(lengthM / uavs, within(0.1)));
      assertThat(after.consensusS()).isGreaterThan(1200);
      assertThat(after.referenceSettledS()).isGreaterThanOrEqualTo(1200);
    }
  }

  @Test
  void theExampleMissionPassesThroughEachOfItsChanges() {
    Verdict verdict = Patrol.ofFile(Needs.root().resolve("examples/battery-swap.toml")).simulate();
    Flights.assertPasses(verdict);
    assertThat(verdict.periods())
        .hasSize(4)
        .allMatch(period -> period.settledS() != null && period.consensusS() != null);
  }

  @Test
  void aFleetWhoseMessagesAreAllLostFails() {
    assertThat(Flights.judge(lossy().simulate("message_loss", 1)).check("convergence").status())
        .isEqualTo(Check.Status.FAIL);
  }
}

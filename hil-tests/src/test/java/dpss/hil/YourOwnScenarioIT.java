package dpss.hil;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.api.Patrol;
import dpss.ground.replay.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A scenario of your own takes a mission, one call and your assertions. */
class YourOwnScenarioIT {
  private static final String MISSION =
      """
      format = 1
      name = "yard"
      perimeter.points = [[47.3977, 8.5456], [47.3988, 8.5456]]
      fleet = { uavs = 2, speed_mps = 5.0 }
      proximity.range_m = 6.0

      [[simulation.faults]]
      at_s = 90
      kind = "uav-lost"
      uav = 1
      """;

  @Test
  void oneUavCoversTheYardWhenTheOtherIsLost(@TempDir Path run) throws IOException {
    Verdict verdict = Patrol.of(MISSION).hil(run);

    assertThat(verdict.passed()).as(verdict.summary()).isTrue();
    assertThat(verdict.maxRevisitS()).isBetween(40.0, 50.0);
  }
}

package dpss.ground.sim.hil;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class HangDetectorTest {
  private double nowS;
  private final HangDetector hangs = new HangDetector(2, () -> nowS);

  private void lookFor(double durationS, boolean brokerUp) {
    for (int look = 0; look < 4 * durationS; look++) {
      nowS += 0.25;
      hangs.look(brokerUp);
    }
  }

  @Test
  void aFirstAnswerMayTakeHalfAMinuteAndALaterOneFiveSeconds() {
    hangs.answered(0);
    lookFor(5, true);
    assertThat(hangs.hangs(0)).isFalse();
    lookFor(1, true);
    assertThat(List.of(hangs.hangs(0), hangs.hangs(1))).containsExactly(true, false);
    lookFor(25, true);
    assertThat(hangs.hangs(1)).isTrue();
  }

  @Test
  void aShorterExcuseDoesNotCutTheTimeToReconnect() {
    hangs.answered(0);
    lookFor(20, false);
    hangs.excuseAll();
    lookFor(15, true);
    assertThat(hangs.hangs(0)).isFalse();
    lookFor(1, true);
    assertThat(hangs.hangs(0)).isTrue();
  }

  @Test
  void aBenchThatWasSuspendedBlamesNeitherTheUavsNorTheBroker() {
    nowS += 3_600;
    lookFor(30, false);
    assertThat(List.of(hangs.hangs(0), hangs.brokerLost())).containsOnly(false);
    lookFor(1, false);
    assertThat(hangs.brokerLost()).isTrue();
  }
}

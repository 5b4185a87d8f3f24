package dpss.ground.hil;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PatienceTest {
  private double nowS;
  private final Patience patience = new Patience(2, () -> nowS);

  private void lookFor(double durationS, boolean brokerUp) {
    for (int look = 0; look < 4 * durationS; look++) {
      nowS += 0.25;
      patience.look(brokerUp);
    }
  }

  @Test
  void aFirstAnswerMayTakeHalfAMinuteAndALaterOneFiveSeconds() {
    patience.answered(0);
    lookFor(5, true);
    assertThat(patience.hangs(0)).isFalse();
    lookFor(1, true);
    assertThat(List.of(patience.hangs(0), patience.hangs(1))).containsExactly(true, false);
    lookFor(25, true);
    assertThat(patience.hangs(1)).isTrue();
  }

  @Test
  void aShorterExcuseDoesNotCutTheTimeToReconnect() {
    patience.answered(0);
    lookFor(20, false);
    patience.excuseAll();
    lookFor(15, true);
    assertThat(patience.hangs(0)).isFalse();
    lookFor(1, true);
    assertThat(patience.hangs(0)).isTrue();
  }

  @Test
  void aBenchThatWasSuspendedBlamesNeitherTheUavsNorTheBroker() {
    nowS += 3_600;
    lookFor(30, false);
    assertThat(List.of(patience.hangs(0), patience.brokerLost())).containsOnly(false);
    lookFor(1, false);
    assertThat(patience.brokerLost()).isTrue();
  }
}

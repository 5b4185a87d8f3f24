package dpss.onboard.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class StatusThrottleTest {
  private static long sentInTenSeconds(long gapMs) {
    StatusThrottle throttle = new StatusThrottle(0);
    return LongStream.range(0, 10_000 / gapMs)
        .filter(i -> throttle.admits(i * gapMs * 1_000_000))
        .count();
  }

  @Test
  void aRunThatCanBeWatchedSendsEveryStatusAndOneThatRacesTwoASecond() {
    assertThat(sentInTenSeconds(100)).isEqualTo(100);
    assertThat(sentInTenSeconds(20)).isEqualTo(20);
  }
}

package dpss.ground.replay.recording;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ClockOffsetsTest {
  @Test
  void theSampleOfALongLogSpansAllOfIt() {
    ClockOffsets drifting = new ClockOffsets();
    for (long reading = 0; reading < 100_000; reading++) {
      drifting.add(1_000_000 * reading, 1_000_001 * reading);
    }
    assertThat(drifting.quantileUs(0.5)).isBetween(49_900L, 50_100L);
    assertThat(drifting.spreadUs()).isBetween(79_800L, 80_200L);
  }
}

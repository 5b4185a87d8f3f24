package dpss.onboard.support.toml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
  @ParameterizedTest
  @CsvSource({
    "sped_mps, speed_mps",
    "Speed, speed_mps",
    "speed_kmh, speed_mps",
    "factor, drain_factor",
    "uva, uav",
    "colour,",
    "x,"
  })
  void itSuggestsOnlyAWordThatIsLikeTheTypedOne(String typed, String meant) {
    List<String> known = List.of("at_s", "uav", "speed_mps", "drain_factor");

    assertThat(Spelling.nearest(typed, known).orElse(null)).isEqualTo(meant);
  }
}

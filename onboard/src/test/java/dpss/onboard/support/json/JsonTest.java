package dpss.onboard.support.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What our adapters add to Gson. */
class JsonTest {
  private enum Kind {
    UAV_LOST
  }

  private sealed interface Leg {
    record Climb(double heightM) implements Leg {}
  }

  private record Trip(Kind kind, List<Leg> legs, @Nullable Double speedMps) {}

  @Test
  void aRecordComesBackAsItWasWritten() {
    Trip trip = new Trip(Kind.UAV_LOST, List.of(new Leg.Climb(2.5)), null);
    String json = "{'kind':'uav-lost','legs':[{'climb':{'height_m':2.5}}]}".replace('\'', '"');
    assertThat(Json.write(trip)).isEqualTo(json);
    assertThat(Json.read(json, Trip.class)).isEqualTo(trip);
    assertThat(Json.writePretty(trip)).contains("\"speed_mps\": null");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {"kind":"uav-lost","legs":[{"climb":{}}]}           | "height_m" is missing
      {"kind":"uav-found","legs":[]}                      | "uav-found" is not one of
      {"kind":"uav-lost","legs":[{"dive":{}}]}            | "dive" is not one of
      {"kind":"uav-lost","legs":[null]}                   | "legs" holds a null
      {"kind":"uav-lost","legs":[],"speed_mps":1e300}     | "speed_mps" is out of range
      """)
  void whatGsonWouldLetThroughIsRefused(String json, String reason) {
    assertThatThrownBy(() -> Json.read(json, Trip.class))
        .isInstanceOf(Json.MalformedException.class)
        .hasMessageContaining(reason);
  }
}

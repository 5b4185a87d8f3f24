package dpss.ground.station.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.Headers;
import org.junit.jupiter.api.Test;

class AccessControlTest {
  private static String refusal(String token, String... namesAndValues) {
    Headers headers = new Headers();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      headers.add(namesAndValues[i], namesAndValues[i + 1]);
    }
    return new AccessControl(token).refusal(headers, true);
  }

  @Test
  void onLoopbackOnlyTheMonitorsOwnPageIsAnswered() {
    assertThat(
            refusal(
                null,
                "Host",
                "127.0.0.1:80",
                "Authorization",
                "Bearer",
                "Origin",
                "http://127.0.0.1:80"))
        .isNull();
    assertThat(refusal(null, "Host", "127.0.0.1:80")).contains("own page");
    assertThat(
            refusal(
                null,
                "Host",
                "127.0.0.1:80",
                "Authorization",
                "Bearer",
                "Origin",
                "http://127.0.0.1:81"))
        .contains("own page");
    assertThat(
            refusal(
                null,
                "Host",
                "rebound.example:80",
                "Authorization",
                "Bearer",
                "Origin",
                "http://rebound.example:80"))
        .contains("address");
  }

  @Test
  void withATokenNothingIsToldWithoutIt() {
    assertThat(refusal("secret", "Host", "laptop", "Authorization", "Bearer secret")).isNull();
    assertThat(refusal("secret", "Host", "laptop", "Authorization", "Bearer guess"))
        .contains("token");
  }
}

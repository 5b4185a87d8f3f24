package dpss.ground.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageTest {
  /** The browser tests would find this too, but are skipped where there is no Chromium. */
  @ParameterizedTest
  @ValueSource(strings = {"plan", "live", "report", "campaign"})
  void aPageNeedsNoOtherFileAndKeepsTextAsText(String name) {
    String text = "</script><b>";
    assertThat(Page.render(name, text, List.of(text)))
        .contains("<style>", "modules[\"common/dom.js\"] = ", "&lt;/script&gt;&lt;b&gt;</title>")
        .doesNotContain("<!-- include", text)
        .doesNotContainPattern("(?m)^(import|export) ");
  }
}

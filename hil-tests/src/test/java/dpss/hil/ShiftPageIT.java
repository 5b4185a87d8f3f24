package dpss.hil;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.testing.Program;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A crew works a shift of one place and one spare from the live page. */
class ShiftPageIT {
  private static final String READY = "#tasks [data-verb=ready][data-uav='1']";
  private static final String STAND_DOWN = "#tasks [data-verb=stand-down][data-uav='1']";
  private static final int MOST_ATTEMPTS = 10;

  @TempDir Path folder;

  @Test
  void aSpareThatIsToldReadyFillsAnEmptyPlace() throws Exception {
    Path mission =
        Dpss.brief(1)
            .withBeacons()
            .set("fleet", "spares", 1)
            .set("fleet", "endurance_s", 1_500)
            .set("altitude", "lowest_m", 8)
            .set("altitude", "spacing_m", 7)
            .launchFrom(-25, 10, -25, 50)
            .writeTo(folder);
    try (Browser browser = new Browser(folder);
        Program hil =
            Dpss.start(folder, "hil", mission, "--manual", "--speed", 5, "--out", "run")) {
      String broker = hil.await("Broker: (\\S+)\n");
      try (Program monitor =
          Dpss.start(
              folder, "monitor", mission, "--broker", broker, "--port", 0, "--out", "station")) {
        browser.step("open", monitor.await("Live page: (\\S+)\n"));
        giveTheWordByKeyboardAndTakeItBack(browser);

        untilAccepted(browser, () -> confirm(browser, "#tasks [data-verb=start]"));
        browser.step("await", "#places .held[data-place='0'] .chip:text-is('0')");
        tell(browser, "0", "return");
        browser.step("await", "#headline.alarm:has-text('Nobody is on patrol')");

        untilAccepted(browser, () -> confirm(browser, READY));
        browser.step("await", "#places .held[data-place='0'] .chip:text-is('1')");
        browser.step("await", "#diagram .track[data-uav='1']");
        assertThat(browser.count("#launches li")).isZero();
        browser.lookAt("monitor-shift", "#headline", "#verbs", "#tasks");

        tell(browser, "", "return");
        browser.step("await", "#headline:text-matches('The watch is over|All are down')");
      }
    }
  }

  /** {@code uav} is empty for all. */
  private static void tell(Browser browser, String uav, String verb) throws Exception {
    browser.step("select", "#target", uav);
    untilAccepted(browser, () -> confirm(browser, "#verbs [data-verb=" + verb + "]"));
  }

  private static void giveTheWordByKeyboardAndTakeItBack(Browser browser) throws Exception {
    untilAccepted(
        browser,
        () -> {
          int sent = browser.count("#commands li");
          browser.step("tabTo", READY);
          browser.step("press", "Enter");
          assertThat(browser.text("#question")).startsWith("Is everyone clear of UAV 1?");
          assertThat(browser.count("#commands li")).as("before it is confirmed").isEqualTo(sent);
          browser.step("tabTo", "#yes");
          return browser.step("press", "Enter");
        });
    browser.step("await", "#tasks li:has-text('UAV 1 is ready'):has-text('The word holds for')");
    untilAccepted(browser, () -> browser.step("click", STAND_DOWN));
    browser.step("await", READY);
  }

  private static String confirm(Browser browser, String button) throws Exception {
    browser.step("click", button);
    return browser.step("click", "#yes");
  }

  /**
   * At five times real speed a command is fresh for only a second, which a busy machine may miss.
   * Then the aircraft says "send it again", and so we do. Any other refusal fails the test.
   */
  private static void untilAccepted(Browser browser, Callable<String> send) throws Exception {
    for (int attempt = 1; attempt <= MOST_ATTEMPTS; attempt++) {
      int sent = browser.count("#commands li") + 1;
      send.call();
      browser.step("await", "#commands:has(li:nth-child(" + sent + ")):not(:has(.waiting))");
      if (!browser.text("#outcome").contains("too old")) {
        break;
      }
    }
    assertThat(browser.text("#outcome")).contains("accepted").doesNotContain("✗");
  }
}

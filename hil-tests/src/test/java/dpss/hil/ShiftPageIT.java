package dpss.hil;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.testing.Program;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A crew works a shift of one place and one spare from the live page. */
class ShiftPageIT {
  private static final String READY = "#tasks [data-verb=ready][data-uav='1']";
  private static final String STAND_DOWN = "#tasks [data-verb=stand-down][data-uav='1']";

  @TempDir Path folder;

  @Test
  void aSpareThatIsToldReadyWarnsTheCrewAndFillsAnEmptyPlace() throws Exception {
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

        browser.step("click", "#tasks [data-verb=start]");
        browser.step("click", "#yes");
        browser.step("await", "#fleet tr:nth-child(1):has-text('flying out')");
        tell(browser, "0", "return");
        browser.step("await", "#headline.alarm:has-text('Nobody is on patrol')");

        browser.step("click", READY);
        browser.step("click", "#yes");
        browser.step("await", "#launches li:has-text('STAND CLEAR'):has-text('UAV 1')");
        browser.lookAt("monitor-stand-clear");
        browser.step("await", "#places .held[data-place='0'] .chip:text-is('1')");
        browser.step("await", "#diagram .track[data-uav='1']");
        assertThat(browser.count("#launches li")).isZero();

        tell(browser, "", "return");
        browser.step("await", "#outcome:has-text('UAV 0, 1 accepted')");
        browser.step("await", "#headline:has-text('The watch is over')");
      }
    }
  }

  /** {@code uav} is empty for all. */
  private static void tell(Browser browser, String uav, String verb) throws Exception {
    browser.step("select", "#target", uav);
    browser.step("click", "#verbs [data-verb=" + verb + "]");
    browser.step("click", "#yes");
  }

  private static void giveTheWordByKeyboardAndTakeItBack(Browser browser) throws Exception {
    browser.step("focus", READY);
    browser.step("press", "Enter");
    assertThat(browser.text("#question")).startsWith("Is everyone clear of UAV 1?");
    assertThat(browser.count("#commands li")).as("sent before it was confirmed").isZero();
    browser.step("press", "Tab");
    browser.step("press", "Enter");
    browser.step("await", "#tasks li:has-text('UAV 1 is ready'):has-text('holds for 60 min')");
    browser.step("click", STAND_DOWN);
    browser.step("await", READY);
  }
}

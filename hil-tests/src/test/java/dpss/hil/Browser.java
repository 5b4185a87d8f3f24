package dpss.hil;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dpss.onboard.support.json.Json;
import dpss.testing.Needs;
import dpss.testing.Program;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** Headless Chromium. A step that fails ends the driver, and so the test, with its message. */
final class Browser implements AutoCloseable {
  private final Program driver;
  private int steps;

  Browser(Path folder) throws IOException {
    Path script = Needs.root().resolve("hil-tests/src/test/resources/browser.js");
    driver =
        Program.start(
            folder, Needs.node("playwright-core"), script, Needs.program("chromium", "chromium"));
  }

  /** An action of browser.js, with its words. */
  String step(String... actionAndWords) throws Exception {
    OutputStream in = driver.process().getOutputStream();
    in.write((Json.write(List.of(actionAndWords)) + "\n").getBytes(UTF_8));
    in.flush();
    return Json.read(driver.await("(?m)^" + ++steps + ": (.*)\n"), String.class);
  }

  String text(String selector) throws Exception {
    return step("evaluate", "document.querySelector(" + Json.write(selector) + ").textContent");
  }

  int count(String selector) throws Exception {
    return Integer.parseInt(
        step("evaluate", "document.querySelectorAll(" + Json.write(selector) + ").length"));
  }

  /** Where a UAV's marker is on the map. */
  String marker(int uav) throws Exception {
    return step(
        "evaluate",
        "document.querySelector('#map .uav[data-uav=\"" + uav + "\"]').getAttribute('transform')");
  }

  /**
   * Leaves pictures at tablet and laptop size under target/. At each size the page must not scroll
   * sideways, must be legible in sunlight, and must have {@code firstAnswers} on its first screen.
   */
  void lookAt(String name, String... firstAnswers) throws Exception {
    for (List<String> size :
        List.of(List.of("tablet", "820", "1180"), List.of("laptop", "1366", "768"))) {
      step("resize", size.get(1), size.get(2));
      step(
          "screenshot",
          Needs.root()
              .resolve("hil-tests/target/screenshots/" + name + "-" + size.get(0) + ".png")
              .toString());
      assertThat(step("evaluate", "document.documentElement.scrollWidth")).isEqualTo(size.get(1));
      assertThat(step("illegible")).isEmpty();
      for (String selector : firstAnswers) {
        assertThat(step("onFirstScreen", selector)).as(selector).isEqualTo("true");
      }
    }
    assertThat(step("troubles")).isEmpty();
  }

  @Override
  public void close() {
    driver.close();
  }
}

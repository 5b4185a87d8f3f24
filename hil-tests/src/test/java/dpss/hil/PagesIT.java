package dpss.hil;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.replay.recording.LogLoader;
import dpss.ground.replay.recording.Timed;
import dpss.ground.sim.hil.EmbeddedBroker;
import dpss.testing.Await;
import dpss.testing.Missions;
import dpss.testing.Program;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages, in a browser with no internet. */
class PagesIT {
  private static final String MARKUP = "<img src=x onerror=alert(1)></script>";

  @TempDir Path folder;

  @Test
  void theReportTheCampaignAndThePlanOpenOfflineAndKeepNamesAsText() throws Exception {
    try (Browser browser = new Browser(folder)) {
      Path mission =
          Missions.square(4).real().named(MARKUP).fault(500, "uav-lost", "uav = 2").writeTo(folder);
      Dpss.run(folder, "sim", mission, "--runs", 2, "--out", "campaign");
      Dpss.run(folder, "check", mission, "--page", "plan.html");

      browser.step("open", folder.resolve("plan.html").toUri().toString());
      assertThat(browser.count("#map .map-segment")).isEqualTo(4);
      assertThat(browser.text("#headline")).contains("no point should wait more than");
      browser.lookAt("plan", "#verdict", "#headline", "#figures");

      browser.step("open", folder.resolve("campaign/report.html").toUri().toString());
      assertThat(browser.count("#histograms section")).isEqualTo(4);
      assertThat(browser.text("#headline")).isEqualTo("2 of 2 runs passed.");
      browser.lookAt("campaign", "#verdict", "#headline", "#figures");

      browser.step("tabTo", "#kept a");
      browser.step("press", "Enter");
      browser.step("await", "#diagram .track");
      assertThat(browser.text("h1")).isEqualTo(MARKUP);
      assertThat(browser.count("img")).isZero();
      assertThat(browser.text("#verdict")).contains("pass");
      assertThat(List.of(browser.count("#diagram .track"), browser.count("#diagram .engine")))
          .containsExactly(4, 4);
      assertThat(browser.text("#diagram")).contains("bound 280", "converged", "uav-lost, UAV 2");
      assertThat(browser.text("#uavs")).contains("Distance", "Cross-track", "Link gaps");
      String before = browser.marker(0);
      browser.step("fill", "#time", "617");
      assertThat(browser.marker(0)).isNotEqualTo(before);
      assertThat(browser.count("#map .uav")).as("without the lost one").isEqualTo(3);
      browser.lookAt("report", "#verdict", "#headline", "#figures");
    }
  }

  @Test
  void theReportOfAFailedFlightLeadsToItsMomentByKeyboard() throws Exception {
    Path mission =
        Dpss.brief(2)
            .withBeacons()
            .set("fleet", "endurance_s", 1_500)
            .set("limits", "revisit_s", 40)
            .launchFrom(-25, 10, -25, 50)
            .simulate("duration_s", 240)
            .fault(140, "uav-lost", "uav = 1")
            .writeTo(folder);
    try (Browser browser = new Browser(folder);
        Program sim = Dpss.start(folder, "sim", mission, "--out", "run")) {
      assertThat(sim.exitCode()).isEqualTo(1);
      browser.step("open", folder.resolve("run/report.html").toUri().toString());
      assertThat(browser.text("#subtitle")).contains("simulated");
      browser.step("fill", "#time", "0");
      assertThat(browser.text("#now tbody tr")).contains("patrols");
      browser.step("fill", "#time", "-10");
      assertThat(browser.text("#now tbody tr")).doesNotContain("patrols");
      assertThat(browser.text("#event-list")).doesNotContain("Stage: patrol");
      browser.step("click", "#show-routine");
      assertThat(browser.text("#event-list")).contains("Stage: patrol");
      browser.lookAt("report-failed", "#verdict", "#headline", "#failures a");

      double wholeS = secondsInView(browser);
      browser.step("tabTo", "#failures a");
      browser.step("press", "Enter");
      assertThat(browser.text("#failures a")).isEqualTo("Show " + browser.text("#clock"));
      assertThat(browser.count("#map .unwatched")).as("the lost one's segment").isOne();
      double aroundS = secondsInView(browser);
      assertThat(aroundS).isLessThan(wholeS);
      browser.step("tabTo", "#zoom-in");
      browser.step("press", "Enter");
      assertThat(secondsInView(browser)).isLessThan(aroundS);
      browser.step("tabTo", "#play");
      browser.step("press", "Space");
      String clock = browser.text("#clock");
      Await.until("it plays", () -> !browser.text("#clock").equals(clock));
    }
  }

  private static double secondsInView(Browser browser) throws Exception {
    return Double.parseDouble(browser.step("evaluate", "time.max - time.min"));
  }

  @Test
  void theLivePageFollowsAFleetCommandsItAndOutlastsRestarts() throws Exception {
    Path mission =
        Missions.line(2)
            .named(MARKUP)
            .set("altitude", "lowest_m", 6)
            .simulate("start_m", List.of(40, 300))
            .writeTo(folder);
    InetSocketAddress address =
        new InetSocketAddress(InetAddress.getLoopbackAddress(), Dpss.freePort());
    String url = "tcp://127.0.0.1:" + address.getPort();
    Object[] monitorCommand = {
      "monitor", mission, "--broker", url, "--port", Dpss.freePort(), "--out", "station"
    };
    try (Browser browser = new Browser(folder);
        EmbeddedBroker broker = EmbeddedBroker.start(address, null, null);
        Program hil =
            Dpss.start(
                folder,
                "hil",
                mission,
                "--autopilot",
                "ardupilot",
                "--manual",
                "--speed",
                3,
                "--broker",
                broker.access(),
                "--out",
                "run");
        Program monitor = Dpss.start(folder, monitorCommand)) {
      String page = monitor.await("Live page: (\\S+)\n");
      browser.step("open", page);
      browser.step(
          "await",
          "#fleet:has(tr:nth-child(1):has-text('waiting')):has(tr:nth-child(2):has-text('waiting'))");
      assertAnotherPageCannotCommand(browser, page);
      command(browser);

      watchAndWriteANote(browser);

      broker.close();
      browser.step("await", "#link:has-text('No broker')");
      browser.step("await", "#map .uav.stale");
      try (EmbeddedBroker again = EmbeddedBroker.start(address, null, null)) {
        browser.step("await", "#map:not(:has(.stale))");
        monitor.process().destroy();
        browser.step("await", "#link:has-text('No answer')");
        monitor.exitCode();
        try (Program restarted = Dpss.start(folder, monitorCommand)) {
          browser.step("await", "#link:has-text('Connected')");
          assertThat(
                  Dpss.run(
                      folder, "command", "hold", mission, "--uav", 0, "--broker", again.access()))
              .isEqualTo("UAV 0 accepted\n");
          browser.step("await", "#fleet tr:nth-child(1):has-text('hold')");
          Dpss.child(hil, 1).destroyForcibly();
          browser.step("await", "#fleet .silent[data-uav='1']");
          // The run waits for the program that was killed, so the other may fall silent too.
          browser.step(
              "await", "#alerts li:text-matches('UAV 1 is silent|UAVs 0 and 1 are silent')");
          browser.lookAt("monitor-silent");
          assertThat(restarted.err()).contains("station.2.mcap");
        }
      }
      hil.exitCode();
    }
    assertThat(LogLoader.load(List.of(folder)).notes())
        .extracting(Timed::value)
        .containsExactly(MARKUP);
  }

  private static void watchAndWriteANote(Browser browser) throws Exception {
    browser.step("await", "#diagram .track[data-uav='1']");
    String before = browser.marker(0);
    Await.until("UAV 0 has moved", () -> !browser.marker(0).equals(before));
    browser.step("fill", "#note-text", MARKUP);
    browser.step("click", "#note button");
    browser.step("await", "#notes li");
    assertThat(browser.text("#notes")).endsWith(MARKUP);
    assertThat(browser.count("img")).isZero();
    browser.lookAt("monitor", "#headline", "#verbs", "#map");
  }

  private static void command(Browser browser) throws Exception {
    browser.step("click", "[data-verb=start]");
    assertThat(browser.text("#question")).isEqualTo("Tell all UAVs to arm, take off and patrol?");
    assertThat(browser.count("#commands li")).as("sent before it was confirmed").isZero();
    browser.step("click", "#yes");
    browser.step("await", "#commands li:has-text('UAV 0, 1 accepted')");
  }

  private void assertAnotherPageCannotCommand(Browser browser, String page) throws Exception {
    browser.step(
        "open",
        Files.writeString(folder.resolve("other.html"), "<p>Another page</p>").toUri().toString());
    String request =
        "fetch('%scommand', {method: 'POST', body: '{\"verb\": \"start\"}', %s}).then(() => 'sent', () => 'blocked')";
    browser.step("evaluate", request.formatted(page, "mode: 'no-cors'"));
    assertThat(
            browser.step("evaluate", request.formatted(page, "headers: {Authorization: 'Bearer'}")))
        .isEqualTo("blocked");
    browser.step("open", page);
    browser.step("await", "#fleet table");
    assertThat(browser.count("#commands li")).isZero();
  }
}

package dpss.hil;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.onboard.mission.Mission;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Status;
import dpss.onboard.port.radio.DutyReport.Duty;
import dpss.testing.Missions;
import dpss.testing.Statuses;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The live page with fifty aircraft. */
class CrowdedPageIT {
  private static final int PLACES = 46;
  private static final int AIRCRAFT = 50;
  private static final double SIDE_M = 1_000;

  private final Mission mission =
      Missions.path(PLACES, true, 0, 0, SIDE_M, 0, SIDE_M, SIDE_M, 0, SIDE_M)
          .withBeacons()
          .set("fleet", "spares", AIRCRAFT - PLACES)
          .set("fleet", "endurance_s", 1_500)
          .set("altitude", "ceiling_m", 400)
          .launchFrom(
              IntStream.range(0, AIRCRAFT)
                  .asDoubleStream()
                  .flatMap(uav -> DoubleStream.of(-100, 20 * uav))
                  .toArray())
          .mission();

  @Test
  void whatIsWrongAndWhatToDoAreInViewWithoutScrolling(@TempDir Path folder) throws Exception {
    try (Browser browser = new Browser(folder);
        ScriptedFleet fleet = new ScriptedFleet(mission, folder)) {
      IntStream.range(0, PLACES).forEach(uav -> fleet.says(uav(uav).onDuty(uav, 900)));
      IntStream.range(PLACES, AIRCRAFT).forEach(uav -> fleet.says(uav(uav).withWord(3_000)));
      browser.step("open", fleet.page());
      browser.step("await", "#headline.good:has-text('46 of 46 on patrol, 4 spares ready')");

      fleet.says(uav(7).away(Stage.RELEASED).at(600, 80, 60));
      fleet.says(uav(20).away(Stage.RETURNING).at(500, 600, 90).alert("The battery is low."));
      fleet.says(
          uav(48).bound(Duty.RELIEVING, 7, 900).in(Stage.TAKING_OFF).alert(Status.STAND_CLEAR));
      fleet.says(uav(49).in(Stage.LANDED).battery(22));
      browser.step("await", "#headline.alarm:has-text('44 of 46 on patrol. Place 20 is empty')");
      browser.step("await", "#launches li:has-text('STAND CLEAR'):has-text('UAV 48')");
      browser.step("await", "#tasks li:first-child:has-text('UAV 7 is in the hands of its pilot')");
      browser.step("await", "#map .uav.piloted[data-uav='7']");
      browser.step("await", "#map .gap");
      assertThat(browser.count("#fleet tbody tr")).isEqualTo(AIRCRAFT);
      browser.lookAt("monitor-fifty", "#launches", "#headline", "#verbs", "#tasks li");

      browser.step("tabTo", "#launches button");
      browser.step("press", "Enter");
      browser.step("await", "#outcome:has-text('stand-down'):has-text('UAV 48')");
    }
  }

  private Statuses uav(int uav) {
    return new Statuses(mission, uav);
  }
}

package dpss.hil;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.replay.Period;
import dpss.ground.replay.Verdict;
import dpss.ground.replay.recording.LogLoader;
import dpss.ground.replay.recording.Track;
import dpss.ground.replay.recording.UavRecording;
import dpss.testing.Missions;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flight program, from pad to pad, over MAVLink. */
class EmulatedDronesIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"ardupilot, gpio", "px4, beacon"})
  void threeUavsTakeOffConvergeReturnAndLand(String autopilot, String source) throws Exception {
    Missions missions =
        Missions.path(3, false, 0, 0, 0, 150, 150, 150)
            .set("proximity", "source", '"' + source + '"')
            .set("fleet", "tick_hz", 5)
            .simulate("start_m", List.of(10, 10, 10));
    Dpss.run(folder, "hil", missions.writeTo(folder), "--autopilot", autopilot, "--out", "run");
    Verdict verdict = Dpss.verdict(folder.resolve("run"));
    assertThat(verdict.periods())
        .singleElement()
        .extracting(Period::uavs)
        .isEqualTo(List.of(0, 1, 2));
    assertThat(verdict.minSeparationM())
        .as("layers 3 m apart, from pads at three heights")
        .isBetween(2.9, 3.1);
    for (UavRecording uav : LogLoader.load(List.of(folder.resolve("run"))).uavs()) {
      assertThat(uav.events()).extracting(event -> event.value().text()).contains("Stage: landed.");
      Track track = uav.track();
      assertThat(track.place(track.size() - 1).distanceM(track.place(track.indexAt(-40))))
          .isLessThan(1.5);
    }
  }
}

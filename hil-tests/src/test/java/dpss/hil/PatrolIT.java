package dpss.hil;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.replay.Check;
import dpss.ground.replay.Period;
import dpss.ground.replay.Verdict;
import dpss.onboard.support.json.Json;
import dpss.testing.Missions;
import dpss.testing.Program;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The main job. */
class PatrolIT {
  @TempDir Path folder;

  @Test
  void theDemoConvergesFromABunchedStart() throws Exception {
    try (Program demo = Dpss.start(folder, "demo", "--out", "run", "--json")) {
      Verdict verdict = Json.read(demo.succeed(), Verdict.class);
      assertThat(verdict.checks()).extracting(Check::passed).containsOnly(true);
      assertThat(verdict.convergedS()).isBetween(100.0, 1.5 * verdict.boundS());
      assertThat(demo.err()).contains("Report: run/report.html");
    }
    assertThat(folder.resolve("run"))
        .isDirectoryContaining("glob:**/uav-4.mcap")
        .isDirectoryContaining("glob:**/report.html");
  }

  @Test
  void processesFlyTheSameTracksAsTheSimulationThroughEveryFault() throws Exception {
    Missions missions =
        Dpss.brief(3)
            .simulate("acceleration_mps2", 5)
            .simulate("position_error_m", 0.2)
            .simulate("missed_detections", 0.05)
            .fault(20, "sensor-dead", "uav = 0", "duration_s = 20")
            .fault(30, "sensor-stuck", "uav = 2", "duration_s = 20")
            .fault(55, "position-lost", "uav = 1", "duration_s = 5")
            .fault(65, "link-down", "uav = 1", "duration_s = 9")
            .fault(80, "process-killed", "uav = 1")
            .fault(100, "low-battery", "uav = 2")
            .fault(120, "uav-joins", "uav = 2");
    Dpss.run(folder, "hil", missions.writeTo(folder), "--out", "run", "--junit", "junit.xml");
    assertThat(Dpss.tracks(folder.resolve("run"))).isEqualTo(Dpss.simulatedTracks(missions));
    assertThat(folder.resolve("run/uav-1.2.mcap")).exists();
    assertThat(folder.resolve("junit.xml")).content().contains("failures=\"0\"");
  }

  @Test
  void underAlgorithmBFourUavsTakeQuartersAndGoBackToFifths() throws Exception {
    Missions missions =
        Dpss.brief(5)
            .underB()
            .simulate("duration_s", 750)
            .fault(250, "uav-lost", "uav = 2")
            .fault(500, "uav-joins", "uav = 2");
    Dpss.run(folder, "hil", missions.writeTo(folder), "--out", "run");
    List<Period> periods = Dpss.verdict(folder.resolve("run")).periods();
    assertThat(periods)
        .extracting(period -> Math.round(period.segments().get(0).lengthM()))
        .containsExactly(60L, 75L, 60L);
    assertThat(periods)
        .allMatch(period -> period.consensusS() != null && period.settledS() != null);
  }
}

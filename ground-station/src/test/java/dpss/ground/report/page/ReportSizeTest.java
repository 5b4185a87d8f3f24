package dpss.ground.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import dpss.ground.replay.Judge;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Track;
import dpss.ground.replay.recording.UavRecording;
import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Run;
import dpss.onboard.control.PatrolController;
import dpss.testing.Missions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportSizeTest {
  @Test
  void fourHoursOfSixteenUavsAreUnderTenMegabytesWithEveryTurn(@TempDir Path folder)
      throws IOException {
    Recording recording =
        LocalPrograms.record(
            Run.of(Missions.line(16).real().simulate("duration_s", 14_400).plan(), 1),
            PatrolController::start);
    Path file = folder.resolve("report.html");
    Report.write(Judge.judge(recording), file);
    assertThat(Files.size(file)).isLessThan(10_000_000);
    String page = Files.readString(file);
    int start = page.indexOf("application/json\">") + "application/json\">".length();
    JsonArray uavs =
        JsonParser.parseString(page.substring(start, page.indexOf("</script>", start)))
            .getAsJsonObject()
            .getAsJsonArray("uavs");
    for (UavRecording uav : recording.uavs()) {
      Set<Double> drawnS = new HashSet<>();
      uavs.get(uav.uav())
          .getAsJsonObject()
          .getAsJsonArray("runs")
          .get(0)
          .getAsJsonObject()
          .getAsJsonArray("points")
          .forEach(point -> drawnS.add(point.getAsJsonArray().get(0).getAsDouble()));
      Track track = uav.track();
      List<Double> turnsS =
          IntStream.range(0, track.size()).filter(track::turns).mapToObj(track::timeS).toList();
      assertThat(turnsS).hasSizeGreaterThan(300).allMatch(drawnS::contains);
    }
  }
}

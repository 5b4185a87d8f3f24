package dpss.ground.report.page;

import dpss.ground.replay.Judgement;
import dpss.ground.replay.Verdict;
import dpss.ground.replay.WaitLimit;
import dpss.ground.replay.WaitMap;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.Setting;
import dpss.onboard.patrol.Estimate;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The report of a run or a flight: one HTML file that opens offline. */
public final class Report {
  private Report() {}

  /** {@code simulated} is also true of a HIL run, whose program takes itself to be flying. */
  private record Data(
      Site site,
      Verdict verdict,
      boolean simulated,
      @Nullable String startedAt,
      List<UavData> uavs,
      List<EngineTrack> reference,
      Waits waits,
      @Nullable ShiftTimeline shift,
      EventList events) {}

  private record Waits(double fromS, double toS, List<double[]> waitedS, List<WaitLimit> limits) {
    static Waits of(WaitMap map) {
      return new Waits(map.fromS(), map.toS(), map.waitedS(), map.limits());
    }
  }

  private record UavData(UavFigures figures, List<TrackRuns.Run> runs, List<Belief> beliefs) {}

  private record Belief(double timeS, Estimate estimate) {}

  private record EngineTrack(int uav, List<double[]> points) {}

  public static void write(Judgement judgement, Path file) throws IOException {
    Recording recording = judgement.recording();
    Verdict verdict = judgement.verdict();
    double stepS = TrackRuns.stepS(recording);
    Instant start = recording.clocks().start();
    Data data =
        new Data(
            Site.of(recording.mission()),
            verdict,
            simulated(recording),
            start == null ? null : start.truncatedTo(ChronoUnit.SECONDS).toString(),
            recording.uavs().stream().map(uav -> uavData(uav, judgement, stepS)).toList(),
            judgement.reference().stream().map(Report::engineTrack).toList(),
            Waits.of(judgement.waits()),
            verdict.sorties() == null ? null : ShiftTimeline.of(recording),
            EventList.of(recording));
    Files.writeString(
        file,
        Page.render("report", verdict.mission() + ": " + Text.keyword(verdict.verdict()), data));
  }

  private static UavData uavData(UavRecording uav, Judgement judgement, double stepS) {
    Perimeter path = judgement.recording().mission().perimeter();
    return new UavData(
        UavFigures.of(uav, path, judgement.verdict().periods()),
        TrackRuns.runs(uav.track(), path.at(0), stepS),
        uav.beliefs().stream().map(belief -> new Belief(belief.timeS(), belief.value())).toList());
  }

  private static EngineTrack engineTrack(Judgement.ReferenceTrack track) {
    return new EngineTrack(
        track.uav(),
        track.positionsM().stream()
            .map(point -> PagePlane.rounded(point.timeS(), point.value()))
            .toList());
  }

  private static boolean simulated(Recording recording) {
    return recording.plan().setting() == Setting.SIMULATION
        || recording.uavs().stream().anyMatch(uav -> uav.headers().get(0).runId() != null);
  }
}

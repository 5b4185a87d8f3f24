package dpss.ground.report.page;

import dpss.ground.replay.Judgement;
import dpss.ground.replay.Verdict;
import dpss.ground.replay.WaitLimit;
import dpss.ground.replay.WaitMap;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Timed;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.Setting;
import dpss.onboard.patrol.Estimate;
import dpss.onboard.port.log.Event;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The report of a run or a flight: one HTML file that opens offline. */
public final class Report {
  /** A sensor that flickers for hours must not swell the file. */
  private static final int MAX_EVENTS = 2_000;

  private Report() {}

  private record Data(
      Site site,
      Verdict verdict,
      Setting setting,
      @Nullable String startedAt,
      List<UavData> uavs,
      List<EngineTrack> reference,
      Waits waits,
      @Nullable Shift shift,
      List<Entry> entries,
      int entriesLeftOut) {}

  private record Waits(double fromS, double toS, List<double[]> waitedS, List<WaitLimit> limits) {
    static Waits of(WaitMap map) {
      return new Waits(map.fromS(), map.toS(), map.waitedS(), map.limits());
    }
  }

  private record UavData(UavFigures figures, List<List<double[]>> runs, List<Belief> beliefs) {}

  private record Belief(double timeS, Estimate estimate) {}

  private record EngineTrack(int uav, List<double[]> points) {}

  /** An event of a UAV, or an operator's note, which has no UAV. */
  private record Entry(double timeS, @Nullable Integer uav, String kind, String text) {}

  public static void write(Judgement judgement, Path file) throws IOException {
    Recording recording = judgement.recording();
    Verdict verdict = judgement.verdict();
    double stepS = Thinning.stepS(recording);
    List<Entry> events = events(recording);
    List<Entry> entries = new ArrayList<>(events.subList(0, Math.min(MAX_EVENTS, events.size())));
    recording
        .notes()
        .forEach(note -> entries.add(new Entry(note.timeS(), null, "note", note.value())));
    entries.sort(Comparator.comparingDouble(Entry::timeS));
    Instant start = recording.clocks().start();
    Data data =
        new Data(
            Site.of(recording.mission()),
            verdict,
            recording.plan().setting(),
            start == null ? null : start.truncatedTo(ChronoUnit.SECONDS).toString(),
            recording.uavs().stream().map(uav -> uavData(uav, judgement, stepS)).toList(),
            judgement.reference().stream().map(Report::engineTrack).toList(),
            Waits.of(judgement.waits()),
            verdict.sorties() == null ? null : Shift.of(recording),
            entries,
            Math.max(0, events.size() - MAX_EVENTS));
    Files.writeString(
        file,
        Page.render("report", verdict.mission() + ": " + Text.keyword(verdict.verdict()), data));
  }

  private static UavData uavData(UavRecording uav, Judgement judgement, double stepS) {
    Perimeter path = judgement.recording().mission().perimeter();
    return new UavData(
        UavFigures.of(uav, path, judgement.verdict().periods()),
        Thinning.runs(uav.track(), path.at(0), stepS),
        uav.beliefs().stream().map(belief -> new Belief(belief.timeS(), belief.value())).toList());
  }

  private static EngineTrack engineTrack(Judgement.ReferenceTrack track) {
    return new EngineTrack(
        track.uav(),
        track.positionsM().stream()
            .map(point -> Thinning.rounded(point.timeS(), point.value()))
            .toList());
  }

  private static List<Entry> events(Recording recording) {
    List<Entry> events = new ArrayList<>();
    for (UavRecording uav : recording.uavs()) {
      for (Timed<Event> event : uav.events()) {
        events.add(
            new Entry(
                event.timeS(),
                uav.uav(),
                Text.keyword(event.value().severity()),
                event.value().text()));
      }
    }
    events.sort(Comparator.comparingDouble(Entry::timeS));
    return events;
  }
}

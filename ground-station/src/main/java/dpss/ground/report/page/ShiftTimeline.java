package dpss.ground.report.page;

import dpss.ground.replay.recording.Duty;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Sortie;
import dpss.ground.replay.recording.Track;
import java.util.ArrayList;
import java.util.List;

/** Who held each place of a flight, and how the batteries fared. */
record ShiftTimeline(List<Held> duties, List<Flown> sorties, double reservePercent) {
  record Held(int place, int uav, double fromS, double toS) {}

  /** A point of {@code battery} is a time and a percentage. */
  record Flown(int uav, double fromS, double toS, List<double[]> battery) {}

  static ShiftTimeline of(Recording recording) {
    return new ShiftTimeline(
        Duty.of(recording).stream()
            .map(duty -> new Held(duty.ruleNumber(), duty.aircraft(), duty.fromS(), duty.toS()))
            .toList(),
        recording.uavs().stream()
            .flatMap(uav -> Sortie.of(uav.track()).stream())
            .map(ShiftTimeline::flown)
            .toList(),
        recording.mission().flight().reservePercent());
  }

  private static Flown flown(Sortie sortie) {
    Track track = sortie.track();
    List<double[]> battery = new ArrayList<>();
    double keptPercent = Double.NaN;
    for (int i = sortie.first(); i <= sortie.last(); i++) {
      double percent = track.batteryPercent(i);
      if (!Double.isNaN(percent) && (percent != keptPercent || i == sortie.last())) {
        battery.add(PagePlane.rounded(track.timeS(i), percent));
        keptPercent = percent;
      }
    }
    return new Flown(track.uav(), sortie.fromS(), sortie.toS(), battery);
  }
}

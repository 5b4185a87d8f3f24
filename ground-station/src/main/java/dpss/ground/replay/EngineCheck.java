package dpss.ground.replay;

import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Timed;
import dpss.ground.replay.recording.Track;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.support.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds the recorded tracks against the exact engine's, from the start to the first fault. */
final class EngineCheck {
  private static final String NAME = "engine";

  private final Recording recording;
  private final PatrolPlan plan;

  /** Where a track came nearest to its allowance. */
  private record Deviation(Moment moment, double offM, double allowedM) {
    double share() {
      return offM / allowedM;
    }
  }

  private EngineCheck(Recording recording) {
    this.recording = recording;
    this.plan = recording.plan();
  }

  static Check of(Recording recording, FleetPeriod first, @Nullable EngineRun run) {
    if (run == null) {
      return Check.skipped(NAME, "The engine needs every UAV's start, and the UAVs in order.");
    }
    if (recording.mission().fleet().algorithm() == Fleet.Algorithm.B) {
      return Check.skipped(
          NAME,
          "Under Algorithm B a meeting at a distance can change all that follows; the engine is drawn for comparison.");
    }
    if (!Tolerances.isIdeal(recording.plan()) || first.impaired()) {
      return Check.skipped(
          NAME,
          "These vehicles are not the paper's, so the engine is drawn for comparison and the rendezvous check decides.");
    }
    return new EngineCheck(recording).compare(first, run);
  }

  private Check compare(FleetPeriod era, EngineRun run) {
    Deviation fromStart = worst(run, era);
    if (fromStart.share() <= 1) {
      return pass(fromStart, "");
    }
    // UAVs that begin a few ranges apart can sense each other where the engine's points never meet.
    double rangeS = plan.reachM() / plan.mission().fleet().speedMps();
    for (int ranges = 1; ranges <= era.uavs().size(); ranges++) {
      long tick = plan.mission().fleet().ticks(ranges * rangeS);
      EngineRun later = EngineRun.from(recording, era, tick * plan.mission().fleet().tickS());
      if (later != null && worst(later, era).share() <= 1) {
        return pass(
            worst(later, era),
            Text.format(" from %.1f s, when the crowded start had cleared,", later.fromS()));
      }
    }
    return Check.fail(
        NAME,
        Text.format(
            "%s, was %.1f m from the engine's track, where range and ticks explain %.1f m.",
            fromStart.moment().describe(), fromStart.offM(), fromStart.allowedM()));
  }

  private Check pass(Deviation worst, String since) {
    return Check.pass(
        NAME,
        Text.format(
            "The tracks follow the exact engine's%s to within %.1f m, where range and ticks explain %.1f m.",
            since, worst.offM(), worst.allowedM()));
  }

  private Deviation worst(EngineRun run, FleetPeriod era) {
    Deviation worst = new Deviation(new Moment(0, 0, 0), 0, allowedM(0));
    for (Judgement.ReferenceTrack reference : run.tracks()) {
      Track track = recording.uav(reference.uav()).track();
      List<Timed<Double>> points = reference.positionsM();
      int leg = 0;
      for (int i = Math.max(0, track.indexAt(run.fromS()));
          i < track.size() && track.timeS(i) < era.toS();
          i++) {
        double timeS = track.timeS(i);
        while (leg + 2 < points.size() && points.get(leg + 1).timeS() <= timeS) {
          leg++;
        }
        double offM =
            Math.abs(track.positionM(i) - between(points.get(leg), points.get(leg + 1), timeS));
        if (offM / allowedM(timeS) > worst.share()) {
          worst = new Deviation(Moment.of(track, i), offM, allowedM(timeS));
        }
      }
    }
    return worst;
  }

  private static double between(Timed<Double> from, Timed<Double> to, double timeS) {
    double share = (timeS - from.timeS()) / (to.timeS() - from.timeS());
    return from.value() + share * (to.value() - from.value());
  }

  /** One range for each boundary that a delay can cross, and two ticks for each turn so far. */
  private double allowedM(double timeS) {
    Mission mission = plan.mission();
    double tickM = mission.fleet().speedMps() * mission.fleet().tickS();
    int uavs = mission.fleet().uavs();
    return (uavs - 1) * 1.5 * plan.reachM()
        + 2 * tickM * (timeS / mission.segmentTimeS() + uavs + 1);
  }
}

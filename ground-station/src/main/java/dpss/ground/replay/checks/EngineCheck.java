package dpss.ground.replay.checks;

import dpss.ground.replay.Check;
import dpss.ground.replay.Judgement;
import dpss.ground.replay.Moment;
import dpss.ground.replay.Tolerances;
import dpss.ground.replay.evidence.EngineRun;
import dpss.ground.replay.evidence.FleetPeriod;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Timed;
import dpss.ground.replay.recording.Track;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds the recorded tracks against the exact engine's, from the start to the first fault. */
final class EngineCheck {
  private static final String NAME = "engine";

  private final Recording recording;
  private final PatrolPlan plan;
  private final Tolerances tolerances;

  /** Where a track came nearest to its allowance. */
  private record Deviation(Moment moment, double offM, double allowedM) {
    double share() {
      return offM / allowedM;
    }
  }

  private EngineCheck(Recording recording) {
    this.recording = recording;
    this.plan = recording.plan();
    this.tolerances = Tolerances.of(plan);
  }

  static Check of(Recording recording, FleetPeriod first, @Nullable EngineRun run) {
    if (run == null) {
      return Outcomes.skipped(NAME, "The engine needs every UAV's start, and the UAVs in order.");
    }
    if (recording.mission().fleet().algorithm() == Fleet.Algorithm.B) {
      return Outcomes.skipped(
          NAME,
          "Under Algorithm B a meeting at a distance can change all that follows; the engine is drawn for comparison.");
    }
    if (!Tolerances.isIdeal(recording.plan()) || first.impaired()) {
      return Outcomes.skipped(
          NAME,
          "These vehicles are not the paper's, so the engine is drawn for comparison and the rendezvous check decides.");
    }
    return new EngineCheck(recording).compare(first, run);
  }

  private Check compare(FleetPeriod period, EngineRun run) {
    Deviation fromStart = worst(run, period);
    if (fromStart.share() <= 1) {
      return pass(fromStart, "");
    }
    // UAVs that begin a few ranges apart can sense each other where the engine's points never meet.
    for (double restartS : restartsS(period)) {
      long tick = plan.mission().fleet().ticks(restartS);
      EngineRun later = EngineRun.from(recording, period, tick * plan.mission().fleet().tickS());
      if (later != null && worst(later, period).share() <= 1) {
        return pass(
            worst(later, period),
            Text.format(" from %.1f s, when the crowded start had cleared,", later.fromS()));
      }
    }
    return Outcomes.fail(
        NAME,
        fromStart.moment(),
        Text.format(
            "%s, was %.1f m from the engine's track, where range and ticks explain %.1f m.",
            fromStart.moment().describe(), fromStart.offM(), fromStart.allowedM()));
  }

  /**
   * The times by which a crowded start may have cleared. UAVs that fly apart need a range's flight
   * each, and a bunch sheds one UAV with each leg. Two in file, just out of range, sense each other
   * at whichever bend brings them nearer, so they are clear only once they have turned.
   */
  private List<Double> restartsS(FleetPeriod period) {
    Mission mission = plan.mission();
    List<Double> restartsS = new ArrayList<>();
    for (int ranges = 1; ranges <= period.uavs().size(); ranges++) {
      restartsS.add(ranges * plan.reachM() / mission.fleet().speedMps());
    }
    int bunched = 0;
    for (int uav = 1; uav < period.uavs().size(); uav++) {
      Track left = recording.uav(uav - 1).track();
      Track right = recording.uav(uav).track();
      if (right.positionM(0) - left.positionM(0) < 2 * plan.reachM()) {
        bunched++;
        restartsS.add((bunched - 0.5) * mission.segmentTimeS());
        restartsS.add(Math.min(firstTurnS(left), firstTurnS(right)) + mission.fleet().tickS());
      }
    }
    return restartsS.stream().filter(restartS -> restartS < period.toS()).sorted().toList();
  }

  private static double firstTurnS(Track track) {
    for (int i = 0; i < track.size(); i++) {
      if (track.turns(i)) {
        return track.timeS(i);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private Check pass(Deviation worst, String since) {
    return Outcomes.pass(
        NAME,
        Text.format(
            "The tracks follow the exact engine's%s to within %.1f m, where range and ticks explain %.1f m.",
            since, worst.offM(), worst.allowedM()));
  }

  private Deviation worst(EngineRun run, FleetPeriod period) {
    Deviation worst = new Deviation(new Moment(0, 0, null), 0, tolerances.engineM(0));
    for (Judgement.ReferenceTrack reference : run.tracks()) {
      Track track = recording.uav(reference.uav()).track();
      List<Timed<Double>> points = reference.positionsM();
      int leg = 0;
      for (int i = Math.max(0, track.indexAt(run.fromS()));
          i < track.size() && track.timeS(i) < period.toS();
          i++) {
        double timeS = track.timeS(i);
        while (leg + 2 < points.size() && points.get(leg + 1).timeS() <= timeS) {
          leg++;
        }
        double offM =
            Math.abs(track.positionM(i) - between(points.get(leg), points.get(leg + 1), timeS));
        if (offM / tolerances.engineM(timeS) > worst.share()) {
          worst = new Deviation(track.moment(i), offM, tolerances.engineM(timeS));
        }
      }
    }
    return worst;
  }

  private static double between(Timed<Double> from, Timed<Double> to, double timeS) {
    double share = (timeS - from.timeS()) / (to.timeS() - from.timeS());
    return from.value() + share * (to.value() - from.value());
  }
}

package dpss.ground.benchmark;

import dpss.ground.sim.campaign.Campaign;
import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Run;
import dpss.onboard.control.PatrolController;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Runs that are flown and judged in memory, as a campaign's are. */
final class CampaignBenchmarks {
  private static final int RULE_RUNS = 300;
  private static final int WHOLE_FLIGHTS = 30;
  private static final double RUN_S = 800;
  private static final int TURNS = 4;
  private static final double SEGMENT_M = 200;

  /** The best times of two pieces of work. */
  private record Times(double oneS, double otherS) {
    /** In turns, as a shared machine's speed drifts within a minute. */
    static Times of(Runnable one, Runnable other) {
      double oneS = Double.POSITIVE_INFINITY;
      double otherS = Double.POSITIVE_INFINITY;
      for (int turn = 0; turn < TURNS; turn++) {
        oneS = Math.min(oneS, Stopwatch.bestS(1, one));
        otherS = Math.min(otherS, Stopwatch.bestS(1, other));
      }
      return new Times(oneS, otherS);
    }
  }

  private CampaignBenchmarks() {}

  static List<Row> cores() {
    Run run = StraightLine.ruleAlone(5, RUN_S);
    Times times = Times.of(campaign(run, RULE_RUNS, 2), campaign(run, RULE_RUNS, 1));
    return List.of(
        Row.atLeast(
            "campaign on 2 cores",
            Stopwatch.seconds(times.oneS()),
            "1 core: " + Stopwatch.seconds(times.otherS()),
            times.otherS() / times.oneS(),
            1.7),
        Row.overRealTime("campaign of 5 UAVs", RUN_S * RULE_RUNS, times.oneS(), 10_000));
  }

  /** One line, flown from pad to pad and by the rule alone. */
  static List<Row> wholeFlights() {
    Run whole = StraightLine.wholeFlight(5, 2, 10, RUN_S);
    Run rule = Run.of(PatrolPlan.of(whole.plan().mission(), Setting.SIMULATION), 1);
    Times times = Times.of(campaign(whole, WHOLE_FLIGHTS, 1), campaign(rule, RULE_RUNS, 1));
    double wholeUs = 1e6 * times.oneS() / (WHOLE_FLIGHTS * aircraftSeconds(whole));
    double ruleUs = 1e6 * times.otherS() / (RULE_RUNS * aircraftSeconds(rule));
    return List.of(
        Row.atMost(
            "whole flights, an aircraft-second",
            Text.format("%.1f µs", wholeUs),
            Text.format("the rule alone: %.1f µs", ruleUs),
            wholeUs / ruleUs,
            10));
  }

  /** Both fleets have segments of one length, and fly until their batteries turn them home. */
  static List<Row> fleetSize(Path scratch) throws IOException {
    Run large = oneBattery(scratch, 50);
    Run small = oneBattery(scratch, 5);
    Times times = Times.of(campaign(large, 1, 1), campaign(small, 10, 1));
    double smallS = times.otherS() / 10;
    return List.of(
        Row.atMost(
            "a whole flight of 50 aircraft",
            Stopwatch.seconds(times.oneS()),
            "5 aircraft: " + Stopwatch.seconds(smallS),
            times.oneS() / smallS,
            12));
  }

  private static Run oneBattery(Path scratch, int uavs) throws IOException {
    return InventedFire.round(scratch, SEGMENT_M * uavs, 100).run(uavs, 1_500, "--heights", "rtk");
  }

  private static Runnable campaign(Run first, int runs, int threads) {
    return () -> Campaign.fly(first, runs, threads, () -> {});
  }

  private static double aircraftSeconds(Run run) {
    AtomicLong ticks = new AtomicLong();
    LocalPrograms.flyInMemory(run, PatrolController::start, (tick, world) -> ticks.set(tick));
    Mission mission = run.plan().mission();
    return ticks.get() * mission.fleet().tickS() * mission.numbers();
  }
}

package dpss.ground.benchmark;

import dpss.ground.reference.Engine;
import dpss.ground.reference.Ensemble;
import dpss.ground.sim.campaign.Campaign;
import dpss.ground.sim.hil.OnboardProcesses;
import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Run;
import dpss.onboard.control.PatrolController;
import dpss.onboard.geo.Offset;
import dpss.onboard.io.log.LogFile;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.support.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The engine, campaigns and replay. */
final class GroundBenchmarks {
  private static final int GRID = 1_000;
  private static final int CAMPAIGN_RUNS = 300;

  private static final int WHOLE_FLIGHTS = 30;

  private GroundBenchmarks() {}

  private static Ensemble drawn(int uavs) {
    SplittableRandom random = new SplittableRandom(uavs);
    List<BigFraction> positions =
        random
            .longs(uavs, 0, (long) GRID * uavs)
            .sorted()
            .mapToObj(step -> BigFraction.of(step, GRID))
            .toList();
    return Ensemble.of(positions, random.ints(uavs, 0, 2).mapToObj(bit -> 2 * bit - 1).toList());
  }

  static List<Row> engine() {
    Ensemble fleet = drawn(128);
    double paperS = Workloads.bestS(3, () -> Engine.paper().convergedAt(fleet));
    double fastS = Workloads.bestS(5_000, () -> Engine.fast().convergedAt(fleet));
    Ensemble large = drawn(100_000);
    Ensemble huge = drawn(1_000_000);
    double largeS = Workloads.bestS(50, () -> Engine.fast().convergedAt(large));
    double hugeS = Workloads.bestS(20, () -> Engine.fast().convergedAt(huge));
    return List.of(
        Row.atLeast(
            "fast engine, 128 UAVs",
            millis(fastS),
            "the paper's: " + millis(paperS),
            paperS / fastS,
            1_000),
        Row.atMost(
            "fast engine, 1,000,000 UAVs",
            millis(hugeS),
            "100,000: " + millis(largeS),
            hugeS / largeS,
            12));
  }

  static List<Row> campaign() {
    PatrolPlan plan = Workloads.plan(Setting.SIMULATION, 5, 2, 10, 800);
    double twoS = Double.POSITIVE_INFINITY;
    double oneS = Double.POSITIVE_INFINITY;
    // In turns, as a shared machine's speed drifts within a minute.
    for (int turn = 0; turn < 4; turn++) {
      twoS = Math.min(twoS, campaignS(plan, 2));
      oneS = Math.min(oneS, campaignS(plan, 1));
    }
    return List.of(
        Row.atLeast(
            "campaign on 2 cores",
            Text.format("%.2f s", twoS),
            Text.format("1 core: %.2f s", oneS),
            oneS / twoS,
            1.7),
        Row.overRealTime("campaign of 5 UAVs", 800.0 * CAMPAIGN_RUNS, twoS, 10_000));
  }

  private static double campaignS(PatrolPlan plan, int threads) {
    return Workloads.bestS(
        1, () -> Campaign.fly(Run.of(plan, 1), CAMPAIGN_RUNS, threads, () -> {}));
  }

  /** One mission, flown from pad to pad and as the rule alone, each by its seconds of aircraft. */
  static List<Row> wholeFlights() {
    String pads =
        IntStream.range(0, 5)
            .mapToObj(uav -> Workloads.FIRST.plus(new Offset(40, 440 + 30 * uav)))
            .map(pad -> "[" + pad.describe() + "]")
            .collect(Collectors.joining(", "));
    Mission mission =
        Workloads.mission(
            5, 2, 10, 800, "proximity.source = \"beacon\"\nlaunch.pads = [" + pads + "]\n");
    Run whole = Run.of(PatrolPlan.of(mission, Setting.FLIGHT), 1);
    Run rule = Run.of(PatrolPlan.of(mission, Setting.SIMULATION), 1);
    long[] ticks = {0};
    LocalPrograms.flyInMemory(whole, PatrolController::start, (tick, world) -> ticks[0] = tick);
    double wholeS = ticks[0] * mission.fleet().tickS();
    double wholeUs = Double.POSITIVE_INFINITY;
    double ruleUs = Double.POSITIVE_INFINITY;
    for (int turn = 0; turn < 4; turn++) {
      wholeUs = Math.min(wholeUs, perAircraftSecondUs(whole, WHOLE_FLIGHTS, wholeS));
      ruleUs = Math.min(ruleUs, perAircraftSecondUs(rule, CAMPAIGN_RUNS, 800));
    }
    return List.of(
        Row.atMost(
            "whole flights, an aircraft-second",
            Text.format("%.1f µs", wholeUs),
            Text.format("the rule alone: %.1f µs", ruleUs),
            wholeUs / ruleUs,
            15));
  }

  /** Of a campaign on one core, with its verdicts. */
  private static double perAircraftSecondUs(Run first, int runs, double eachS) {
    double tookS = Workloads.bestS(1, () -> Campaign.fly(first, runs, 1, () -> {}));
    return 1e6 * tookS / (runs * eachS * first.plan().mission().numbers());
  }

  /** The whole command as a user runs it, its report included. */
  static List<Row> replay(Path scratch) {
    double[] tookS = new double[2];
    int[] hours = {1, 10};
    for (int i = 0; i < hours.length; i++) {
      Path logs = scratch.resolve(hours[i] + "h");
      Run run = Run.of(Workloads.plan(Setting.SIMULATION, 5, 2, 10, 3_600.0 * hours[i]), 1);
      try (LocalPrograms crew =
          new LocalPrograms(
              run.plan(),
              PatrolController::start,
              identity -> LogFile.ofUav(logs, identity.uav()))) {
        run.fly(crew, (tick, world) -> {});
      }
      List<String> java = List.of(OnboardProcesses.java().get(0), "-XX:+UseSerialGC", "-Xmx256m");
      tookS[i] =
          Workloads.bestS(
              1,
              () ->
                  Workloads.finish(
                      Workloads.start(
                          java,
                          "dpss.ground.cli.Main",
                          "replay",
                          logs.toString(),
                          "--out",
                          logs.toString())));
    }
    return List.of(
        Row.atMost(
            "replay of 10 hours, 256 MB heap",
            Text.format("%.1f s", tookS[1]),
            Text.format("1 hour: %.1f s", tookS[0]),
            tookS[1] / tookS[0],
            11),
        Row.overRealTime("replay of 5 UAVs", 36_000, tookS[1], 1_000));
  }

  private static String millis(double timeS) {
    return Text.format(timeS < 0.001 ? "%.3f ms" : "%,.1f ms", 1_000 * timeS);
  }
}

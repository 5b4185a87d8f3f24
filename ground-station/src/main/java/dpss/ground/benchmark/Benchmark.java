package dpss.ground.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The benchmarks that there are. */
public enum Benchmark {
  ENGINE,
  HIL,
  CAMPAIGN,
  FLIGHTS,
  FLEET,
  SHIFT,
  REPLAY,
  PLANNING,
  MEMORY,
  TICK,
  LATENESS;

  /** {@code scratch} is an empty folder, which may get a gigabyte of logs. */
  public List<Row> run(Path scratch) throws IOException {
    return switch (this) {
      case ENGINE -> EngineBenchmark.run();
      case HIL -> HilBenchmark.run(scratch);
      case CAMPAIGN -> CampaignBenchmarks.cores();
      case FLIGHTS -> CampaignBenchmarks.wholeFlights();
      case FLEET -> CampaignBenchmarks.fleetSize(scratch);
      case SHIFT -> CommandBenchmarks.shift(scratch);
      case REPLAY -> CommandBenchmarks.replay(scratch);
      case PLANNING -> CommandBenchmarks.planning(scratch);
      case MEMORY -> OnboardBenchmarks.memory(scratch);
      case TICK -> OnboardBenchmarks.tick(scratch);
      case LATENESS -> OnboardBenchmarks.lateness(scratch);
    };
  }
}

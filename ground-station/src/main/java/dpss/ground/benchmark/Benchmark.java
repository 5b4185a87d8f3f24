package dpss.ground.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The benchmarks that there are. */
public enum Benchmark {
  ENGINE(15),
  HIL(200),
  CAMPAIGN(50),
  FLIGHTS(70),
  FLEET(50),
  SHIFT(250),
  REPLAY(40),
  PLANNING(15),
  MEMORY(300),
  TICK(40),
  LATENESS(130);

  private final double usualS;

  Benchmark(double usualS) {
    this.usualS = usualS;
  }

  /** Roughly how long it takes on two cores, for telling the time left. */
  public double usualS() {
    return usualS;
  }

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

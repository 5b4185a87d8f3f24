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
  REPLAY,
  MEMORY,
  TICK,
  LATENESS;

  /** {@code scratch} is an empty folder, which may get a gigabyte of logs. */
  public List<Row> run(Path scratch) throws IOException {
    return switch (this) {
      case ENGINE -> GroundBenchmarks.engine();
      case HIL -> HilBenchmark.run(scratch);
      case CAMPAIGN -> GroundBenchmarks.campaign();
      case FLIGHTS -> GroundBenchmarks.wholeFlights();
      case REPLAY -> GroundBenchmarks.replay(scratch);
      case MEMORY -> OnboardBenchmarks.memory(scratch);
      case TICK -> OnboardBenchmarks.tick();
      case LATENESS -> OnboardBenchmarks.lateness(scratch);
    };
  }
}

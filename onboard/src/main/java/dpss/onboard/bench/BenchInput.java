package dpss.onboard.bench;

/**
 * What the simulated world tells one program in one tick: the rule alone, or the flight program.
 */
public sealed interface BenchInput permits Sense, FlightSense {
  long tick();
}

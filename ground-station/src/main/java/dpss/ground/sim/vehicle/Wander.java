package dpss.ground.sim.vehicle;

import dpss.onboard.mission.Envelope;
import java.util.SplittableRandom;

/** An error that drifts slowly, as GPS's does: a Gauss-Markov process, cut off at three sigma. */
final class Wander {
  private static final double MEMORY_S = 60;

  private final SplittableRandom random;
  private final double limit;
  private final double kept;
  private final double kick;
  private double value;

  Wander(double sigma, double tickS, SplittableRandom random) {
    this.random = random;
    limit = Envelope.SIGMAS * sigma;
    kept = StrictMath.exp(-tickS / MEMORY_S);
    // Many small uniform kicks add up to a normal error, at a fraction of the cost.
    kick = sigma * Math.sqrt(12 * (1 - kept * kept));
    double radius = Math.sqrt(-2 * StrictMath.log(1 - random.nextDouble()));
    value = clamp(sigma * radius * StrictMath.cos(2 * Math.PI * random.nextDouble()));
  }

  double value() {
    return value;
  }

  void zero() {
    value = 0;
  }

  void step() {
    value = clamp(kept * value + kick * (random.nextDouble() - 0.5));
  }

  private double clamp(double error) {
    return Math.max(-limit, Math.min(limit, error)) + 0.0;
  }
}

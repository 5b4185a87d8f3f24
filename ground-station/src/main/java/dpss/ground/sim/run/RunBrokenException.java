package dpss.ground.sim.run;

/**
 * A run cannot go on, because a program died or hung or the broker is gone. The logs so far stand.
 */
public final class RunBrokenException extends RuntimeException {
  public RunBrokenException(String message) {
    super(message);
  }
}

package dpss.ground.sim.hil;

/**
 * A run cannot go on, because a program died or hung or the broker is gone. The logs so far stand.
 */
final class RunBrokenException extends RuntimeException {
  RunBrokenException(String message) {
    super(message);
  }
}

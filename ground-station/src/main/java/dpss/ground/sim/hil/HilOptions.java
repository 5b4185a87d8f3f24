package dpss.ground.sim.hil;

import dpss.onboard.io.mqtt.Broker;
import java.util.Set;
import java.util.function.Consumer;

/**
 * How a HIL run is driven.
 *
 * @param external the UAVs whose programs the user starts
 * @param realtime whether the world keeps the clock's pace, and waits for nobody
 * @param maxSpeedup how many times faster than real time it may go in lock-step
 * @param ownBroker whether the broker serves this run alone, so that any stranger on it is a
 *     mistake
 * @param notices is told what the user should know meanwhile, a line at a time
 */
public record HilOptions(
    Broker broker,
    Set<Integer> external,
    boolean realtime,
    double maxSpeedup,
    boolean ownBroker,
    Consumer<String> notices) {
  /** All processes started here, in lock-step, as fast as they answer. */
  public static HilOptions lockStep(Broker broker) {
    return new HilOptions(broker, Set.of(), false, Double.POSITIVE_INFINITY, false, notice -> {});
  }
}

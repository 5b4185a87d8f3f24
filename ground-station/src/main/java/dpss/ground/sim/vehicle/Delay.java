package dpss.ground.sim.vehicle;

import java.util.ArrayDeque;
import java.util.Deque;

/** Hands back each value a fixed number of ticks later. */
public final class Delay<T> {
  private final Deque<T> line = new ArrayDeque<>();

  public Delay(long ticks, T meanwhile) {
    for (long tick = 0; tick < ticks; tick++) {
      line.add(meanwhile);
    }
  }

  public T pass(T value) {
    line.add(value);
    return line.remove();
  }
}

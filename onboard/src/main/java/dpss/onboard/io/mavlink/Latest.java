package dpss.onboard.io.mavlink;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The last message of each type from our own autopilot, and when it came. */
final class Latest {
  private final Map<Class<?>, Arrival> arrivals = new HashMap<>();

  private record Arrival(Object message, long timeUs) {}

  void put(Object message, long nowUs) {
    arrivals.put(message.getClass(), new Arrival(message, nowUs));
  }

  /** Null if there is none, or none younger than {@code maxAgeS}. */
  <T> @Nullable T get(Class<T> type, long nowUs, double maxAgeS) {
    Arrival arrival = arrivals.get(type);
    return arrival != null && ageS(type, nowUs) <= maxAgeS ? type.cast(arrival.message()) : null;
  }

  double ageS(Class<?> type, long nowUs) {
    Arrival arrival = arrivals.get(type);
    return arrival == null ? Double.POSITIVE_INFINITY : (nowUs - arrival.timeUs()) / 1e6;
  }
}

package dpss.onboard.geo;

import java.util.List;
import java.util.stream.IntStream;

/** Evenly spaced places on a line, both ends among them, at which to look at the ground. */
public final class Places {
  /** On a line that is too long to fly, the steps grow instead of the work. */
  private static final int MAX_STEPS = 5_000;

  private Places() {}

  public static List<GeoPoint> along(Perimeter path, double stepM) {
    int steps = steps(path.lengthM(), stepM);
    return IntStream.rangeClosed(0, steps)
        .mapToObj(step -> path.at(path.lengthM() * step / steps))
        .toList();
  }

  /** On the straight way from one place to another that is within a battery's reach. */
  public static List<GeoPoint> between(GeoPoint from, GeoPoint to, double stepM) {
    int steps = steps(from.offsetTo(to).lengthM(), stepM);
    return IntStream.rangeClosed(0, steps)
        .mapToObj(step -> from.towards(to, (double) step / steps))
        .toList();
  }

  private static int steps(double lengthM, double stepM) {
    return (int) Math.max(1, Math.min(MAX_STEPS, Math.ceil(lengthM / stepM)));
  }
}

package dpss.ground.sim.campaign;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How one figure varies over the runs that have it. */
public record Spread(int runs, double least, double median, double percentile95, double most) {
  /** Null if no trial has the figure. */
  public static @Nullable Spread of(List<Trial> trials, Function<Trial, @Nullable Double> figure) {
    double[] values =
        trials.stream()
            .map(figure)
            .filter(Objects::nonNull)
            .mapToDouble(value -> value)
            .sorted()
            .toArray();
    int last = values.length - 1;
    return last < 0
        ? null
        : new Spread(
            values.length,
            values[0],
            values[last / 2],
            values[(int) Math.ceil(0.95 * last)],
            values[last]);
  }
}

package dpss.ground.sim.run;

import dpss.onboard.bench.BenchInput;
import dpss.onboard.bench.BenchOutput;
import dpss.onboard.port.ground.Order;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The onboard programs of a run: objects in this process, or processes behind a broker. */
public interface Programs {
  /** Starts a UAV's program, or starts it again. Its first input follows. */
  void launch(int uav);

  /** Ends a UAV's program at once, as a fault of the mission demands. Its log so far is kept. */
  void kill(int uav);

  /**
   * One tick. Both arrays are indexed by UAV. {@code inputs} is null where no program is to run,
   * and {@code answers} is left null where one was late: that vehicle keeps its last command.
   *
   * @param flush whether the logs must be written out, as a fault may kill a program next
   */
  void exchange(
      long tick, @Nullable BenchInput[] inputs, @Nullable BenchOutput[] answers, boolean flush);

  /** The commands that a user has given since the last call. */
  default List<Order> takeOrders() {
    return List.of();
  }
}

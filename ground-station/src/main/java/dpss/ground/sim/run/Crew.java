package dpss.ground.sim.run;

import dpss.onboard.bench.Sense;
import dpss.onboard.control.Outputs;
import org.jspecify.annotations.Nullable;

/** The onboard programs of a run: objects in this process, or processes behind a broker. */
public interface Crew {
  /** Starts a UAV's program, or starts it again. Its first {@link Sense} follows. */
  void launch(int uav);

  /** Ends a UAV's program at once, as a fault of the mission demands. Its log so far is kept. */
  void kill(int uav);

  /**
   * One tick. Both arrays are indexed by UAV. {@code senses} is null where no program runs, and
   * {@code answers} is left null where one was late: that vehicle keeps its last command.
   */
  void exchange(long tick, @Nullable Sense[] senses, @Nullable Outputs[] answers);
}

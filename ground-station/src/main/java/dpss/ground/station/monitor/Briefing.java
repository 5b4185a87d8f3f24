package dpss.ground.station.monitor;

import dpss.onboard.port.ground.Order;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the live page tells the crew.
 *
 * @param launches the spares that are taking off by themselves, or are about to
 * @param tasks what to do and what to expect, the most pressing first
 * @param places empty unless a watch is under way, and under Algorithm B
 */
record Briefing(Headline headline, List<Task> launches, List<Task> tasks, List<Place> places) {
  /** How much something asks of the crew, the most first. */
  enum Level {
    ALARM,
    /** There is something to do. */
    ACT,
    INFO,
    GOOD
  }

  /** The state of the watch in one sentence. */
  record Headline(Level level, String text) {}

  /**
   * One line of the list of what comes next.
   *
   * @param key stays the same while the task does, so that its button keeps the focus
   * @param inS how soon it is due or expected; null for what merely goes on
   * @param when that time in words
   */
  record Task(
      String key,
      Level level,
      @Nullable Double inS,
      String when,
      String text,
      List<Button> buttons) {
    static Task now(String key, Level level, String text, Button... buttons) {
      return new Task(key, level, 0.0, "now", text, List.of(buttons));
    }

    static Task in(double inS, String key, Level level, String text, Button... buttons) {
      return new Task(key, level, inS, "in " + Wording.duration(inS), text, List.of(buttons));
    }

    static Task standing(String key, String text, Button... buttons) {
      return new Task(key, Level.INFO, null, "", text, List.of(buttons));
    }
  }

  /** A command that the page offers; it is to all if {@code uav} is null. */
  record Button(String label, Order.Verb verb, @Nullable Integer uav) {}

  /** {@code uav} holds it, or was last heard to. */
  record Place(int place, Manning.State state, @Nullable Integer uav, String remark) {}
}

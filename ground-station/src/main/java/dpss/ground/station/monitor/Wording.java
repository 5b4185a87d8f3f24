package dpss.ground.station.monitor;

import java.util.List;

/** Times and lists as a crew would say them. */
final class Wording {
  private static final int MOST_NAMED = 8;

  private Wording() {}

  /** No finer than an estimate deserves, which also keeps the text still enough to read. */
  static String duration(double seconds) {
    if (seconds < 88) {
      return Math.max(5, 5 * Math.round(seconds / 5)) + " s";
    }
    long minutes = Math.round(seconds / 60);
    return minutes < 100 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
  }

  /** Such as "UAV 3", "UAVs 1 and 3", or "places 0, 1 and 4". */
  static String numbered(String noun, List<Integer> numbers) {
    List<String> named = numbers.stream().limit(MOST_NAMED).map(String::valueOf).toList();
    if (numbers.size() == 1) {
      return noun + " " + named.get(0);
    }
    boolean all = numbers.size() <= MOST_NAMED;
    String last = all ? named.get(named.size() - 1) : numbers.size() - MOST_NAMED + " more";
    List<String> others = all ? named.subList(0, named.size() - 1) : named;
    return noun + "s " + String.join(", ", others) + " and " + last;
  }

  /** The same with its verb: "UAV 3 is", or "UAVs 1 and 3 are". */
  static String numberedAre(String noun, List<Integer> numbers) {
    return numbered(noun, numbers) + (numbers.size() == 1 ? " is" : " are");
  }
}

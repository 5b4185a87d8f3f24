package dpss.ground.plan.perimeter;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;

import dpss.ground.plan.crs.CoordinateSystem;
import dpss.ground.plan.perimeter.collect.Findings;
import dpss.ground.plan.perimeter.collect.Fixes;
import dpss.ground.plan.perimeter.collect.FoundLine;
import dpss.ground.plan.perimeter.table.TableShapes;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Puts into words what became of a file's contents, so that nothing is lost in silence. */
final class Remarks {
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private Remarks() {}

  /**
   * @param taken the finds that {@code line} is made of
   * @param others the rest, by their numbers
   */
  static Choice of(
      Candidate line,
      List<FoundLine> taken,
      Map<Integer, FoundLine> others,
      Map<String, Integer> leftOut,
      @Nullable CoordinateSystem given) {
    Remarks account = new Remarks();
    account.conversion(taken.get(0).system(), given);
    int withoutFix = taken.stream().mapToInt(FoundLine::withoutFix).sum();
    if (withoutFix > 0) {
      account.notes.add(
          "Dropped "
              + Text.count(withoutFix, "point")
              + " with no fix (at 0,0 or with empty coordinates).");
    }
    account.otherLines(others, taken.stream().mapToInt(FoundLine::holes).sum());
    account.otherThings(others, leftOut);
    account.spikes(line);
    return new Choice(line, account.notes, account.warnings);
  }

  private void conversion(@Nullable CoordinateSystem used, @Nullable CoordinateSystem given) {
    if (used != null && !used.sameAsWgs84()) {
      notes.add("Converted it from " + used.name() + " to WGS 84.");
    }
    if (used != null && used.approximate()) {
      warnings.add(
          "Its datum is NAD27, which dpss shifts by a mean value: the line may be 15 m off, and more outside the contiguous United States. Export it in WGS 84 if that matters.");
    }
    if (given != null && (used == null || !used.name().equals(given.name()))) {
      warnings.add(
          "--crs is not used, since the file has a system of its own: "
              + (used == null ? "WGS 84" : used.name())
              + ".");
    }
  }

  private void otherLines(Map<Integer, FoundLine> others, int holes) {
    List<Map.Entry<Integer, FoundLine>> lines =
        others.entrySet().stream()
            .filter(
                other ->
                    !isPins(other.getValue())
                        && !other.getValue().line().kind().equals(TableShapes.WHOLE))
            .toList();
    if (lines.isEmpty()) {
      if (holes > 0) {
        notes.add("Left out " + Text.count(holes, "hole") + ".");
      }
      return;
    }
    Map.Entry<Integer, FoundLine> longest =
        Collections.max(lines, comparingDouble(other -> other.getValue().lengthM()));
    boolean rings = lines.stream().allMatch(other -> other.getValue().line().closed());
    String count = Text.count(lines.size() + holes, rings ? "other ring" : "other line");
    String which = lines.size() == 1 ? "That one" : "The longest of those";
    if (holes > 0) {
      count +=
          Text.format(
              " (%s and %s)", Text.count(lines.size(), "separate part"), Text.count(holes, "hole"));
      which = lines.size() == 1 ? "That part" : "The longest of those parts";
    }
    notes.add(
        Text.format(
            "Left out %s. %s is %,.0f m long; --select %d takes it.",
            count, which, longest.getValue().lengthM(), longest.getKey()));
  }

  private void otherThings(Map<Integer, FoundLine> others, Map<String, Integer> leftOut) {
    Map<String, Integer> counts = new TreeMap<>(leftOut);
    others.values().stream()
        .filter(Remarks::isPins)
        .forEach(pins -> counts.merge("single point", pins.line().points().size(), Integer::sum));
    if (!counts.isEmpty()) {
      notes.add("Left out " + listed(counts) + ".");
    }
  }

  /** "2 circles, 1 hole" */
  static String listed(Map<String, Integer> counts) {
    return counts.entrySet().stream()
        .map(count -> Text.count(count.getValue(), count.getKey()))
        .collect(joining(", "));
  }

  private void spikes(Candidate line) {
    List<Fixes.Spike> spikes = Fixes.spikes(line);
    if (!spikes.isEmpty()) {
      Fixes.Spike worst = Collections.max(spikes, comparingDouble(Fixes.Spike::awayM));
      warnings.add(
          Text.format(
              "The line has %s: the point at %s lies %,.0f m from its neighbours. It is kept; if it is a bad fix, delete it from the file.",
              spikes.size() == 1
                  ? "a lone spike"
                  : spikes.size() + " lone spikes, and this is the longest",
              worst.point().describe(),
              worst.awayM()));
    }
  }

  private static boolean isPins(FoundLine find) {
    return find.line().kind().equals(Findings.PINS);
  }
}

package dpss.ground.plan.perimeter;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dpss.ground.plan.perimeter.collect.Chains;
import dpss.ground.plan.perimeter.collect.Chains.Chain;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Joins the open lines of a file where they touch, and names what keeps them from being one. */
final class Joining {
  /** Ends that were drawn without snapping, or rounded, still touch within this. */
  private static final double TOUCHING_M = 1;

  private static final double METRES_PER_DEGREE = 110_000;

  /** The search for a gap or a side branch looks at no more lines than this. */
  private static final int MAX_EXAMINED = 30;

  /** And each end is compared with no more of those at its latitude than this. */
  private static final int MAX_NEIGHBOURS = 500;

  private final List<List<GeoPoint>> pieces = new ArrayList<>();
  private final List<Integer> numbers;

  /** {@code numbers} are those under which the file's list shows these {@code lines}. */
  Joining(List<Candidate> lines, List<Integer> numbers) {
    this.numbers = numbers;
    lines.forEach(line -> pieces.add(new ArrayList<>(line.points())));
    snapLooseEnds();
  }

  /** A refusal if three or more ends meet. */
  List<Chain> chains() {
    piecesByEnd()
        .forEach(
            (end, meeting) -> {
              if (meeting.size() > 2) {
                throw branch(end, meeting);
              }
            });
    return Chains.of(pieces);
  }

  /** Why these chains, of which there are several, are not one. */
  BadInputException fault(List<Chain> all) {
    List<Chain> chains = all.subList(0, Math.min(all.size(), MAX_EXAMINED));
    String gap = "they make separate rings or lines";
    double gapM = Double.POSITIVE_INFINITY;
    for (Chain other : chains) {
      Perimeter path = Perimeter.of(other.points(), false);
      for (GeoPoint end : looseEndsBesides(other, chains)) {
        GeoPoint foot = path.at(path.nearestM(end, 0, path.lengthM()));
        if (foot.distanceM(end) <= TOUCHING_M) {
          return branch(end, piecesByEnd().getOrDefault(end, List.of()));
        }
        for (GeoPoint across : other.looseEnds()) {
          if (end.distanceM(across) < gapM) {
            gapM = end.distanceM(across);
            gap =
                Text.format(
                    "there is a gap of %,.1f m between %s and %s", gapM, named(across), named(end));
          }
        }
      }
    }
    return new BadInputException(
        Text.format(
            "--join leaves %,d lines: %s. Make their ends touch, or take one of them with --select largest, NAME or NUMBER.",
            all.size(), gap));
  }

  private static List<GeoPoint> looseEndsBesides(Chain one, List<Chain> chains) {
    return chains.stream()
        .filter(chain -> !chain.pieces().equals(one.pieces()))
        .flatMap(chain -> chain.looseEnds().stream())
        .toList();
  }

  private String named(GeoPoint end) {
    int piece = 0;
    while (!pieces.get(piece).get(0).equals(end) && !Chains.last(pieces.get(piece)).equals(end)) {
      piece++;
    }
    return Text.format("line %d (at %s)", numbers.get(piece), end.describe());
  }

  private BadInputException branch(GeoPoint place, List<Integer> meeting) {
    String lines =
        meeting.stream()
            .limit(10)
            .map(piece -> numbers.get(piece).toString())
            .collect(joining(", "));
    return new BadInputException(
        Text.format(
            "--join finds a branch at %s, where %s. Delete the side branch, or add --select NAME to join only the lines of that name.",
            place.describe(),
            meeting.size() == 1
                ? "line " + lines + " ends on the side of another"
                : "lines " + lines + " meet"));
  }

  private Map<GeoPoint, List<Integer>> piecesByEnd() {
    Map<GeoPoint, List<Integer>> byEnd = new LinkedHashMap<>();
    for (int piece = 0; piece < pieces.size(); piece++) {
      for (GeoPoint end : List.of(pieces.get(piece).get(0), Chains.last(pieces.get(piece)))) {
        byEnd.computeIfAbsent(end, first -> new ArrayList<>()).add(piece);
      }
    }
    return byEnd;
  }

  /**
   * Moves each end that meets no other onto the nearest such end of another piece, if it touches.
   */
  private void snapLooseEnds() {
    Map<GeoPoint, List<Integer>> byEnd = piecesByEnd();
    byEnd.values().removeIf(meeting -> meeting.size() > 1);
    List<GeoPoint> ends =
        byEnd.keySet().stream().sorted(comparingDouble(GeoPoint::latitude)).toList();
    for (int i = 0; i < ends.size(); i++) {
      GeoPoint end = ends.get(i);
      List<Integer> owner = byEnd.get(end);
      if (owner == null) {
        continue;
      }
      ends.subList(i + 1, Math.min(ends.size(), i + MAX_NEIGHBOURS)).stream()
          .takeWhile(other -> other.latitude() - end.latitude() <= TOUCHING_M / METRES_PER_DEGREE)
          .filter(other -> !owner.equals(byEnd.get(other)) && end.distanceM(other) <= TOUCHING_M)
          .filter(byEnd::containsKey)
          .sorted(comparingDouble(end::distanceM))
          .limit(2)
          .toList()
          .forEach(other -> moveEnd(requireNonNull(byEnd.remove(other)).get(0), other, end));
    }
  }

  private void moveEnd(int piece, GeoPoint from, GeoPoint to) {
    List<GeoPoint> points = pieces.get(piece);
    boolean first = points.get(0).equals(from);
    // A piece that is itself shorter than the tolerance keeps its two ends apart.
    if (!(first ? Chains.last(points) : points.get(0)).equals(to)) {
      points.set(first ? 0 : points.size() - 1, to);
    }
  }
}

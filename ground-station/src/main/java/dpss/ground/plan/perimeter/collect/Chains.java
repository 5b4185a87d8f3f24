package dpss.ground.plan.perimeter.collect;

import static java.util.Objects.requireNonNull;

import dpss.onboard.geo.GeoPoint;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Strings together pieces of line whose ends are equal, in any order and direction. */
public final class Chains {
  private final List<List<GeoPoint>> pieces;
  private final Map<GeoPoint, Deque<Integer>> piecesByEnd = new HashMap<>();
  private final BitSet used = new BitSet();

  /**
   * It runs the way that the first of its pieces in the file does.
   *
   * @param points with the first again at the end, if it is closed
   * @param pieces their indices
   */
  public record Chain(List<GeoPoint> points, List<Integer> pieces) {
    public boolean closed() {
      return points.get(0).equals(last(points));
    }

    public List<GeoPoint> looseEnds() {
      return closed() ? List.of() : List.of(points.get(0), last(points));
    }
  }

  private Chains(List<List<GeoPoint>> pieces) {
    this.pieces = pieces;
    for (int piece = 0; piece < pieces.size(); piece++) {
      for (GeoPoint end : List.of(pieces.get(piece).get(0), last(pieces.get(piece)))) {
        piecesByEnd.computeIfAbsent(end, first -> new ArrayDeque<>()).add(piece);
      }
    }
  }

  /** At a branch, a chain goes on with the piece that comes first. */
  public static List<Chain> of(List<List<GeoPoint>> pieces) {
    Chains all = new Chains(pieces);
    List<Chain> chains = new ArrayList<>();
    for (int first = 0; first < pieces.size(); first = all.used.nextClearBit(first)) {
      all.used.set(first);
      Chain chain = new Chain(new ArrayList<>(pieces.get(first)), new ArrayList<>(List.of(first)));
      all.extend(chain);
      Collections.reverse(chain.points());
      all.extend(chain);
      Collections.reverse(chain.points());
      chains.add(chain);
    }
    return chains;
  }

  private void extend(Chain chain) {
    while (!chain.closed()) {
      GeoPoint end = last(chain.points());
      Integer next = requireNonNull(piecesByEnd.get(end)).poll();
      if (next == null) {
        return;
      }
      if (!used.get(next)) {
        used.set(next);
        List<GeoPoint> piece = new ArrayList<>(pieces.get(next));
        if (!piece.get(0).equals(end)) {
          Collections.reverse(piece);
        }
        chain.points().addAll(piece.subList(1, piece.size()));
        chain.pieces().add(next);
      }
    }
  }

  public static GeoPoint last(List<GeoPoint> points) {
    return points.get(points.size() - 1);
  }
}

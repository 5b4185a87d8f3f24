package dpss.onboard.geo;

import dpss.onboard.error.BadInputException;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;

/**
 * The path that is patrolled: WGS-84 geodesics between its points, measured from the first one. A
 * closed perimeter is cut at its first point, the seam, and so has two ends like any other.
 *
 * <p>Looking up a position costs the same however many points there are.
 */
public final class Perimeter {
  public static final int MAX_POINTS = 250_000;
  public static final double MAX_LENGTH_M = 40_000_000;

  /** Nearer the poles, latitude and longitude no longer vary evenly along an edge. */
  private static final double MAX_LATITUDE = 89;

  /** Geodesics are cut into edges this short, along which plain interpolation is exact enough. */
  private static final double MAX_EDGE_M = 200;

  private static final double SAME_PLACE_M = 1e-4;

  private final List<GeoPoint> points;
  private final boolean closed;
  private final GeoPoint[] nodes;
  private final Ecef[] nodesInSpace;
  private final double[] nodePositionsM;
  private final Offset[] edgeHeadings;

  /** The edge at each of as many evenly spaced positions as there are edges. */
  private final int[] edgeIndex;

  private Perimeter(List<GeoPoint> points, boolean closed, List<Node> path) {
    this.points = List.copyOf(points);
    this.closed = closed;
    nodes = path.stream().map(Node::place).toArray(GeoPoint[]::new);
    nodesInSpace = Arrays.stream(nodes).map(GeoPoint::toEcef).toArray(Ecef[]::new);
    nodePositionsM = path.stream().mapToDouble(Node::positionM).toArray();
    int edges = nodes.length - 1;
    edgeHeadings = new Offset[edges];
    for (int edge = 0; edge < edges; edge++) {
      Offset step = nodes[edge].offsetTo(nodes[edge + 1]);
      edgeHeadings[edge] = step.times(1 / step.lengthM());
    }
    edgeIndex = new int[edges + 1];
    for (int slot = 0; slot <= edges; slot++) {
      edgeIndex[slot] = searchEdge(nodePositionsM[edges] * slot / edges, 0, edges - 1);
    }
  }

  /**
   * The path through {@code points}; repeated ones are harmless.
   *
   * @throws BadInputException if they make no path, or one beyond the limits
   */
  public static Perimeter of(List<GeoPoint> points, boolean closed) {
    checkPoints(points);
    List<Node> path = new ArrayList<>();
    path.add(new Node(points.get(0), 0));
    for (int next = 1; next < points.size() + (closed ? 1 : 0); next++) {
      extend(path, points.get(next % points.size()));
    }
    if (path.size() < 2) {
      throw new BadInputException("all the points are at one place. Give two different ones.");
    }
    return new Perimeter(points, closed, path);
  }

  private static void checkPoints(List<GeoPoint> points) {
    if (points.size() < 2) {
      throw new BadInputException("a perimeter needs at least two points. Add one.");
    }
    if (points.size() > MAX_POINTS) {
      throw new BadInputException(
          Text.format(
              "there are more points than the limit of %,d. Simplify the line.", MAX_POINTS));
    }
    for (GeoPoint point : points) {
      if (!(Math.abs(point.latitude()) <= MAX_LATITUDE) || !Double.isFinite(point.longitude())) {
        throw new BadInputException(
            Text.format(
                "the point %s is not within %.0f degrees of the equator. Check that the latitude"
                    + " comes first and that both are degrees.",
                point.describe(), MAX_LATITUDE));
      }
    }
  }

  private static void extend(List<Node> path, GeoPoint to) {
    Node from = path.get(path.size() - 1);
    GeodesicLine line =
        Geodesic.WGS84.InverseLine(
            from.place().latitude(), from.place().longitude(), to.latitude(), to.longitude());
    double lengthM = line.Distance();
    if (lengthM < SAME_PLACE_M) {
      return;
    }
    if (from.positionM() + lengthM > MAX_LENGTH_M) {
      throw new BadInputException(
          Text.format(
              "the path is longer than the limit of %,.0f km. Check the point %s and those"
                  + " before it.",
              MAX_LENGTH_M / 1000, to.describe()));
    }
    int edges = (int) Math.ceil(lengthM / MAX_EDGE_M);
    for (int edge = 1; edge < edges; edge++) {
      double alongM = lengthM * edge / edges;
      GeodesicData place = line.Position(alongM);
      path.add(new Node(new GeoPoint(place.lat2, place.lon2), from.positionM() + alongM));
    }
    path.add(new Node(to, from.positionM() + lengthM));
  }

  /** The points as they were given. */
  public List<GeoPoint> points() {
    return points;
  }

  /** The points, with the first one again at the end if the perimeter is closed. */
  public List<GeoPoint> outline() {
    boolean repeats = closed && !points.get(0).equals(points.get(points.size() - 1));
    return repeats ? Stream.concat(points.stream(), Stream.of(points.get(0))).toList() : points;
  }

  public boolean closed() {
    return closed;
  }

  public int distinctVertices() {
    return new HashSet<>(points).size();
  }

  public double lengthM() {
    return nodePositionsM[nodePositionsM.length - 1];
  }

  /** The whole path. */
  public Span span() {
    return new Span(0, lengthM());
  }

  /** The place {@code positionM} along the path. Beyond an end the path runs straight on. */
  public GeoPoint at(double positionM) {
    int edge = edgeAt(positionM);
    return nodes[edge].towards(nodes[edge + 1], shareOf(edge, positionM));
  }

  /** The same place as {@link #at}, in the form that makes distances cheap. */
  public Ecef inSpaceAt(double positionM) {
    int edge = edgeAt(positionM);
    return nodesInSpace[edge].towards(nodesInSpace[edge + 1], shareOf(edge, positionM));
  }

  /** A step of one metre along the path, towards its last point. */
  public Offset headingAt(double positionM) {
    return edgeHeadings[edgeAt(positionM)];
  }

  /**
   * The position between {@code fromM} and {@code toM} that is nearest to {@code place}. This reads
   * every edge between them, and its answer jumps across folds: it is for joining the path, not for
   * following it.
   */
  public double nearestM(GeoPoint place, double fromM, double toM) {
    Ecef target = place.toEcef();
    double bestM = fromM;
    double leastM = Double.POSITIVE_INFINITY;
    for (int edge = edgeAt(fromM); edge <= edgeAt(toM); edge++) {
      double share = target.nearestShare(nodesInSpace[edge], nodesInSpace[edge + 1]);
      double positionM = Math.max(fromM, Math.min(toM, positionOf(edge, share)));
      double distanceM = inSpaceAt(positionM).distanceM(target);
      if (distanceM < leastM) {
        leastM = distanceM;
        bestM = positionM;
      }
    }
    return bestM;
  }

  int edges() {
    return edgeHeadings.length;
  }

  Ecef node(int index) {
    return nodesInSpace[index];
  }

  double positionOf(int edge, double share) {
    return nodePositionsM[edge] + share * (nodePositionsM[edge + 1] - nodePositionsM[edge]);
  }

  private double shareOf(int edge, double positionM) {
    return (positionM - nodePositionsM[edge]) / (nodePositionsM[edge + 1] - nodePositionsM[edge]);
  }

  private int edgeAt(double positionM) {
    int slot = (int) Math.max(0, Math.min(edges() - 1, positionM / lengthM() * edges()));
    return searchEdge(positionM, edgeIndex[slot], edgeIndex[slot + 1]);
  }

  private int searchEdge(double positionM, int first, int last) {
    int found = Arrays.binarySearch(nodePositionsM, first, last + 1, positionM);
    return found >= 0 ? found : Math.max(first, -found - 2);
  }

  private record Node(GeoPoint place, double positionM) {}
}

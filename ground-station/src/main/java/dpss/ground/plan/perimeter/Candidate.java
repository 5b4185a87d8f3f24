package dpss.ground.plan.perimeter;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.support.text.Text;
import java.util.HashSet;
import java.util.List;

/**
 * A line or an outline in a file that could be the perimeter.
 *
 * @param kind what the file calls it, such as "Polygon outer ring"
 * @param name empty if it has none
 * @param points without repeats in a row, and without the closing one
 */
public record Candidate(String kind, String name, List<GeoPoint> points, boolean closed) {
  public double lengthM() {
    double lengthM = closed ? points.get(points.size() - 1).distanceM(points.get(0)) : 0;
    for (int i = 1; i < points.size(); i++) {
      lengthM += points.get(i - 1).distanceM(points.get(i));
    }
    return lengthM;
  }

  public Candidate withPoints(List<GeoPoint> others) {
    return new Candidate(kind, name, others, closed);
  }

  /** "Polygon outer ring 'Zone 1': closed, 4 vertices, 6,135.93 m" */
  public String describe() {
    return Text.format(
        "%s%s: %s, %,d vertices, %,.2f m",
        kind,
        name.isEmpty() ? "" : " '" + name + "'",
        closed ? "closed" : "open",
        new HashSet<>(points).size(),
        lengthM());
  }
}

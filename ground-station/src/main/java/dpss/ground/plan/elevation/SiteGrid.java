package dpss.ground.plan.elevation;

import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Grid;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.GroundHeights;
import dpss.onboard.support.text.Text;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/**
 * Chooses the grid of a mission: the finest that fits, over all that lies between pads and path.
 */
final class SiteGrid {
  private static final int FINEST_M = 10;
  private static final int COARSEST_M = 100;

  /** Leaves room to widen the corridor or move a pad by hand. */
  private static final double MARGIN_M = 120;

  private SiteGrid() {}

  /** Pad 0 is a node, so that the site's height is the file's own. */
  static Grid around(Perimeter path, List<GeoPoint> pads) {
    GeoPoint site = pads.get(0);
    Envelope box = new Envelope();
    Stream.concat(path.points().stream(), pads.stream())
        .map(site::offsetTo)
        .forEach(offset -> box.expandToInclude(offset.eastM(), offset.northM()));
    box.expandBy(MARGIN_M + box.maxExtent() / 100);
    for (int cellM = FINEST_M; cellM <= COARSEST_M; cellM++) {
      int west = (int) Math.ceil(-box.getMinX() / cellM);
      int south = (int) Math.ceil(-box.getMinY() / cellM);
      int columns = west + 1 + (int) Math.ceil(box.getMaxX() / cellM);
      int rows = south + 1 + (int) Math.ceil(box.getMaxY() / cellM);
      if ((long) columns * rows <= GroundHeights.MAX_NODES) {
        // A grid's steps are reckoned at its own corner, so the first try misses by a little.
        Grid first = new Grid(site.plus(new Offset(-west, -south).times(cellM)), cellM, 2, 2);
        GeoPoint corner = first.place(first.column(site) - west, first.row(site) - south);
        return new Grid(
            new GeoPoint(rounded(corner.latitude()), rounded(corner.longitude())),
            cellM,
            columns,
            rows);
      }
    }
    throw new BadInputException(
        Text.format(
            "the perimeter and the site span %,.0f by %,.0f km, which is more ground than a mission"
                + " can carry. Check that --launch has the latitude first, or split the perimeter.",
            box.getWidth() / 1000, box.getHeight() / 1000));
  }

  /** The corners of the cells that hold pads. */
  static BitSet nodesUnder(List<GeoPoint> pads, Grid grid) {
    BitSet nodes = new BitSet();
    for (GeoPoint pad : pads) {
      int node = grid.node((int) grid.column(pad), (int) grid.row(pad));
      nodes.set(node, node + 2);
      nodes.set(node + grid.columns(), node + grid.columns() + 2);
    }
    return nodes;
  }

  private static double rounded(double degrees) {
    return Math.round(degrees * 1e8) / 1e8;
  }
}

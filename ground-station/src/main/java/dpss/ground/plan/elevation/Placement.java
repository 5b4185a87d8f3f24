package dpss.ground.plan.elevation;

import dpss.ground.plan.crs.CoordinateSystem;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.support.text.Text;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;

/** Where a raster lies on Earth. The centre of its first cell is column 0 and row 0. */
final class Placement {
  private final CoordinateSystem system;
  private final int columns;
  private final int rows;
  private final AffineTransformation fromCell;
  private final AffineTransformation toCell;
  private final double middleX;

  /** {@code fromCell} turns a column and a row into the x and y of {@code system}. */
  Placement(CoordinateSystem system, int columns, int rows, AffineTransformation fromCell) {
    this.system = system;
    this.columns = columns;
    this.rows = rows;
    this.fromCell = fromCell;
    try {
      toCell = fromCell.getInverse();
    } catch (NoninvertibleTransformationException e) {
      throw new BadInputException("says that its cells have no size. Export it again.", e);
    }
    middleX = fromCell.transform(new Coordinate(columns / 2.0, 0), new Coordinate()).x;
  }

  int columns() {
    return columns;
  }

  int rows() {
    return rows;
  }

  /** The column (x) and row (y) of {@code place}; NaN where the projection does not reach. */
  Coordinate cellAt(GeoPoint place) {
    CoordinateSystem.Position position;
    try {
      position = system.fromWgs84(place);
    } catch (BadInputException farFromTheFile) {
      return new Coordinate(Double.NaN, Double.NaN);
    }
    // A file may count longitudes from 0 to 360, or run on across the antimeridian.
    double x =
        system.inDegrees()
            ? middleX + Math.IEEEremainder(position.x() - middleX, 360)
            : position.x();
    return toCell.transform(new Coordinate(x, position.y()), new Coordinate());
  }

  /** Each cell reaches half its size beyond its centre, so tiles side by side leave no gap. */
  boolean contains(Coordinate cell) {
    double half = 0.5 + 1e-6;
    return Math.abs(cell.x - (columns - 1) / 2.0) <= (columns - 1) / 2.0 + half
        && Math.abs(cell.y - (rows - 1) / 2.0) <= (rows - 1) / 2.0 + half;
  }

  /** The longer side of a cell in the middle of the raster. */
  double cellM() {
    GeoPoint middle = place(columns / 2.0, rows / 2.0);
    return Math.max(
        middle.distanceM(place(columns / 2.0 + 1, rows / 2.0)),
        middle.distanceM(place(columns / 2.0, rows / 2.0 - 1)));
  }

  /** Whether x and y are in feet, as they are in most state planes of the United States. */
  boolean inFeet() {
    double units = Math.sqrt(Math.abs(fromCell.getDeterminant()));
    return !system.inDegrees() && Math.abs(cellM() / units - 0.3048) < 0.003;
  }

  String describeExtent() {
    List<GeoPoint> corners =
        List.of(
            place(0, 0), place(columns - 1, 0), place(0, rows - 1), place(columns - 1, rows - 1));
    DoubleSummaryStatistics latitudes =
        corners.stream().mapToDouble(GeoPoint::latitude).summaryStatistics();
    DoubleSummaryStatistics longitudes =
        corners.stream().mapToDouble(GeoPoint::longitude).summaryStatistics();
    return Text.format(
        "latitudes %.4f to %.4f and longitudes %.4f to %.4f",
        latitudes.getMin(), latitudes.getMax(), longitudes.getMin(), longitudes.getMax());
  }

  private GeoPoint place(double column, double row) {
    Coordinate position = fromCell.transform(new Coordinate(column, row), new Coordinate());
    return system.toWgs84(position.x, position.y);
  }
}

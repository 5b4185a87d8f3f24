package dpss.onboard.geo;

/**
 * A lattice of places, evenly spaced in latitude and in longitude. Its nodes are numbered row by
 * row from the south-west corner. Finding a place on it takes no trigonometry.
 */
public final class Grid {
  private final GeoPoint southWest;
  private final double cellM;
  private final int columns;
  private final int rows;
  private final double latitudeStep;
  private final double longitudeStep;
  private final double narrowestM;

  /** Its cells are {@code cellM} square at {@code southWest}, and nearly so elsewhere. */
  public Grid(GeoPoint southWest, double cellM, int columns, int rows) {
    if (columns < 2 || rows < 2) {
      throw new IllegalArgumentException("a grid has at least one cell");
    }
    this.southWest = southWest;
    this.cellM = cellM;
    this.columns = columns;
    this.rows = rows;
    GeoPoint next = southWest.plus(new Offset(cellM, cellM));
    latitudeStep = next.latitude() - southWest.latitude();
    longitudeStep = GeoPoint.wrap(next.longitude() - southWest.longitude());
    narrowestM = Math.min(cellM, place(0, rows - 1).offsetTo(place(1, rows - 1)).eastM());
  }

  public GeoPoint southWest() {
    return southWest;
  }

  public double cellM() {
    return cellM;
  }

  public int columns() {
    return columns;
  }

  public int rows() {
    return rows;
  }

  public int nodes() {
    return columns * rows;
  }

  public int node(int column, int row) {
    return row * columns + column;
  }

  public GeoPoint place(double column, double row) {
    return new GeoPoint(
        southWest.latitude() + row * latitudeStep, southWest.longitude() + column * longitudeStep);
  }

  /** With a fraction between nodes, and below 0 or past the last column outside the grid. */
  public double column(GeoPoint place) {
    return GeoPoint.wrap(place.longitude() - southWest.longitude()) / longitudeStep;
  }

  /** As {@link #column}. */
  public double row(GeoPoint place) {
    return (place.latitude() - southWest.latitude()) / latitudeStep;
  }

  /** The shortest side of any cell. Meridians draw together towards the poles. */
  public double narrowestM() {
    return narrowestM;
  }

  /**
   * Interpolates {@code values}, one for each node, bilinearly. Outside the grid the value is that
   * of the nearest place on its edge.
   */
  public double interpolate(float[] values, GeoPoint place) {
    double column = Math.max(0, Math.min(columns - 1, column(place)));
    double row = Math.max(0, Math.min(rows - 1, row(place)));
    int west = Math.min(columns - 2, (int) column);
    int south = Math.min(rows - 2, (int) row);
    int node = node(west, south);
    double southern = between(values[node], values[node + 1], column - west);
    double northern = between(values[node + columns], values[node + columns + 1], column - west);
    return between(southern, northern, row - south);
  }

  private static double between(double from, double to, double share) {
    return from + (to - from) * share;
  }
}

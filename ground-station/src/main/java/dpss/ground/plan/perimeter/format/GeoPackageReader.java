package dpss.ground.plan.perimeter.format;

import dpss.ground.plan.perimeter.collect.Findings;
import dpss.ground.plan.perimeter.collect.Names;
import dpss.ground.plan.perimeter.collect.Reading;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.support.text.Text;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The features of every layer of a GeoPackage. */
final class GeoPackageReader {
  private static final String REMEDY =
      " Convert it with: ogr2ogr -t_srs EPSG:4326 -nlt CONVERT_TO_LINEAR perimeter.geojson FILE.gpkg";
  private static final short MAGIC = 'G' << 8 | 'P';
  private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

  /** The types of well-known binary, from 1. */
  private static final List<String> TYPES =
      List.of(
          "Point",
          "LineString",
          "Polygon",
          "MultiPoint",
          "MultiLineString",
          "MultiPolygon",
          "GeometryCollection");

  private final Findings findings;

  private record Layer(String table, String column, long system) {}

  GeoPackageReader(Findings findings) {
    this.findings = findings;
  }

  void read(byte[] bytes) {
    try {
      Sqlite database = new Sqlite(bytes);
      Map<Long, String> systems = new HashMap<>();
      List<Layer> layers = new ArrayList<>();
      database.forEachRow(
          "gpkg_spatial_ref_sys", row -> systems.put(row.integer("srs_id"), systemOf(row)));
      database.forEachRow(
          "gpkg_geometry_columns",
          row ->
              layers.add(
                  new Layer(
                      row.text("table_name"), row.text("column_name"), row.integer("srs_id"))));
      if (layers.isEmpty()) {
        throw new BadInputException("it is a database, but no GeoPackage with features." + REMEDY);
      }
      for (Layer layer : layers) {
        findings.forgetSystem();
        findings.declare(systems.getOrDefault(layer.system(), ""));
        if (!database.forEachRow(layer.table(), row -> readFeature(row, layer))) {
          findings.leaveOut("unreadable layer");
        }
      }
    } catch (BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException
        | ArithmeticException e) {
      throw new BadInputException(
          "it is a GeoPackage that is damaged, or that dpss cannot read." + REMEDY, e);
    }
  }

  /** Blank for the systems that stand for "undefined". */
  private static String systemOf(Sqlite.Row row) {
    if (row.text("organization").equalsIgnoreCase("EPSG")) {
      return "EPSG:" + row.integer("organization_coordsys_id");
    }
    String definition = row.text("definition");
    return definition.toLowerCase(Locale.ROOT).contains("undefined") ? "" : definition;
  }

  private void readFeature(Sqlite.Row row, Layer layer) {
    ByteBuffer geometry = row.bytes(layer.column());
    if (!geometry.hasRemaining()) {
      return;
    }
    if (geometry.getShort() != MAGIC) {
      throw new IllegalArgumentException("no geometry");
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    row.columns().stream().filter(Names::isKey).forEach(key -> attributes.put(key, row.text(key)));
    String name = Names.among(attributes);
    // The version, the flags and the system come before an envelope of the size that the flags say.
    geometry.position(8 + ENVELOPE_BYTES[geometry.get(3) >> 1 & 7]);
    readGeometry(geometry, name.isEmpty() ? Text.printable(layer.table()) : name, 0);
  }

  /** JTS reads well-known binary too, but with no limit on its nesting or its points. */
  private void readGeometry(ByteBuffer in, String name, int depth) {
    Reading.requireShallow(depth);
    in.order(in.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int code = in.getInt();
    // 1000 is added for heights, 2000 for measures and 3000 for both.
    int skippedBytes = Double.BYTES * Integer.bitCount(code / 1000);
    String kind = TYPES.get(code % 1000 - 1);
    switch (kind) {
      case "Point" -> findings.addPin(name, () -> point(in, skippedBytes));
      case "LineString" -> findings.add(kind, name, line(in, skippedBytes), Findings.Ends.AS_DRAWN);
      case "Polygon" -> {
        List<List<GeoPoint>> rings = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
          findings.reading().countPoints(1);
          rings.add(line(in, skippedBytes));
        }
        findings.addPolygon(kind, name, rings);
      }
      default -> {
        for (int left = in.getInt(); left > 0; left--) {
          readGeometry(in, name, depth + 1);
        }
      }
    }
  }

  private List<GeoPoint> line(ByteBuffer in, int skippedBytes) {
    List<GeoPoint> points = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      points.add(point(in, skippedBytes));
    }
    return points;
  }

  private GeoPoint point(ByteBuffer in, int skippedBytes) {
    double x = in.getDouble();
    double y = in.getDouble();
    in.position(in.position() + skippedBytes);
    return findings.positionOrNoFix(x, y, "a feature");
  }
}

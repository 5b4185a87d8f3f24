package dpss.ground.plan.perimeter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.support.text.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the same shapes in each format. A shape is given as "x y, x y, ...". */
final class Samples {
  static final String FIRE = "8 47, 8.01 47, 8.01 47.01, 8 47.01, 8 47";
  static final String SPOT = "8.02 47, 8.021 47, 8.021 47.001, 8.02 47";

  /** Inside the fire, and longer than it. */
  static final String HOLE =
      "8.001 47.001, 8.009 47.002, 8.001 47.003, 8.009 47.004, 8.001 47.005, 8.009 47.006, 8.0005 47.007, 8.001 47.001";

  /** The formats that can hold a polygon of several rings, a line and pins. */
  enum Format {
    GEOJSON,
    ESRI_JSON,
    KML,
    WKT,
    WKT_TABLE,
    SHAPEFILE,
    GEOPACKAGE,
    OSM,
    OVERPASS
  }

  /** With its numbers in well-known binary and in a shapefile. */
  enum Shape {
    PINS(4, 8),
    LINE(2, 3),
    POLYGON(3, 5);

    final int binaryType;
    final int shapeType;

    Shape(int binaryType, int shapeType) {
      this.binaryType = binaryType;
      this.shapeType = shapeType;
    }
  }

  private Samples() {}

  static PerimeterFile read(byte[] bytes) {
    return PerimeterFile.read(bytes, "file", Hints.NONE);
  }

  static PerimeterFile read(String text) {
    return read(text.getBytes(UTF_8));
  }

  static List<GeoPoint> points(String shape) {
    return pairs(shape).stream().distinct().map(xy -> new GeoPoint(xy.get(1), xy.get(0))).toList();
  }

  /** Only a polygon may have more than one part. */
  static byte[] write(Format format, Shape shape, String... parts) {
    return switch (format) {
      case GEOJSON -> geoJson(shape, parts).getBytes(UTF_8);
      case ESRI_JSON -> esriJson(shape, parts).getBytes(UTF_8);
      case KML -> kml(shape, parts).getBytes(UTF_8);
      case WKT -> wkt(shape, parts).replace(", ", ",\n").getBytes(UTF_8);
      case WKT_TABLE -> ("id;shape;name\n1;\"" + wkt(shape, parts) + "\";Ridge\n").getBytes(UTF_8);
      case SHAPEFILE -> shapefile(shape, parts);
      case GEOPACKAGE -> GeoPackages.of(4326, binary(shape, parts));
      case OSM -> osm(shape, parts).getBytes(UTF_8);
      case OVERPASS -> overpass(shape, parts).getBytes(UTF_8);
    };
  }

  private static List<List<Double>> pairs(String shape) {
    return Arrays.stream(shape.split(", "))
        .map(pair -> Arrays.stream(pair.split(" ")).map(Double::valueOf).toList())
        .toList();
  }

  private static String each(String shape, String template, String between) {
    return pairs(shape).stream()
        .map(xy -> Text.format(template, xy.get(0), xy.get(1)))
        .collect(joining(between));
  }

  private static String arrays(String... parts) {
    return Arrays.stream(parts).map(Samples::pairs).toList().toString();
  }

  static String geoJson(Shape shape, String... parts) {
    String type = List.of("MultiPoint", "LineString", "Polygon").get(shape.ordinal());
    return Text.format(
        "{\"type\":\"%s\",\"coordinates\":%s}",
        type, shape == Shape.POLYGON ? arrays(parts) : pairs(parts[0]));
  }

  static String esriJson(Shape shape, String... parts) {
    return Text.format(
        "{\"features\":[{\"attributes\":{\"IncidentName\":\"Ridge\"},\"geometry\":{\"%s\":%s}}]}",
        List.of("points", "paths", "rings").get(shape.ordinal()),
        shape == Shape.PINS ? pairs(parts[0]) : arrays(parts));
  }

  private static String kml(Shape shape, String... parts) {
    if (shape == Shape.PINS) {
      return "<kml>"
          + each(
              parts[0],
              "<Placemark><Point><coordinates>%s,%s</coordinates></Point></Placemark>",
              "\n")
          + "</kml>";
    }
    StringBuilder body = new StringBuilder();
    for (String part : parts) {
      String coordinates = "<coordinates>" + each(part, "%s,%s,0", " ") + "</coordinates>";
      body.append(
          shape == Shape.LINE
              ? coordinates
              : Text.format(
                  "<%1$sBoundaryIs><LinearRing>%2$s</LinearRing></%1$sBoundaryIs>",
                  body.isEmpty() ? "outer" : "inner", coordinates));
    }
    return Text.format(
        "<kml><Placemark><%1$s>%2$s</%1$s></Placemark></kml>",
        shape == Shape.LINE ? "LineString" : "Polygon", body);
  }

  private static String wkt(Shape shape, String... parts) {
    String rings = "(" + String.join("), (", parts) + ")";
    return List.of("MULTIPOINT " + rings, "LINESTRING " + rings, "POLYGON (" + rings + ")")
        .get(shape.ordinal());
  }

  private static String osm(Shape shape, String... parts) {
    StringBuilder nodes = new StringBuilder();
    StringBuilder ways = new StringBuilder();
    StringBuilder members = new StringBuilder();
    for (int part = 0; part < parts.length; part++) {
      nodes.append(each(parts[part], "<node id='%1$s/%2$s' lon='%1$s' lat='%2$s'/>", "\n"));
      ways.append(
          "<way id='" + part + "'>" + each(parts[part], "<nd ref='%s/%s'/>", "") + "</way>");
      members.append("<member type='way' ref='" + part + "' role='outer'/>");
    }
    String relation = "<relation id='1'>" + members + "<tag k='type' v='multipolygon'/></relation>";
    return "<osm>"
        + (shape == Shape.PINS ? "" : ways)
        + nodes
        + (shape == Shape.POLYGON ? relation : "")
        + "</osm>";
  }

  private static String overpass(Shape shape, String... parts) {
    String ways =
        Arrays.stream(parts)
            .map(
                part ->
                    "{\"type\":\"way\",\"geometry\":["
                        + each(part, "{\"lon\":%s,\"lat\":%s}", ",")
                        + "]}")
            .collect(joining(","));
    List<List<Double>> pins = pairs(parts[0]);
    String nodes =
        IntStream.range(0, pins.size())
            .mapToObj(
                id ->
                    Text.format(
                        "{\"type\":\"node\",\"id\":%d,\"lon\":%s,\"lat\":%s}",
                        id, pins.get(id).get(0), pins.get(id).get(1)))
            .collect(joining(","));
    String relation =
        "{\"type\":\"relation\",\"tags\":{\"type\":\"boundary\"},\"members\":[" + ways + "]}";
    return "{\"elements\":[" + List.of(nodes, ways, relation).get(shape.ordinal()) + "]}";
  }

  static byte[] shapefile(Shape shape, String... parts) {
    ByteBuffer record = ByteBuffer.allocate(4_000).order(ByteOrder.LITTLE_ENDIAN);
    record.putInt(shape.shapeType).position(36);
    if (shape != Shape.PINS) {
      record.putInt(parts.length);
    }
    record.putInt(pairs(String.join(", ", parts)).size());
    int start = 0;
    for (String part : shape == Shape.PINS ? new String[0] : parts) {
      record.putInt(start);
      start += pairs(part).size();
    }
    pairs(String.join(", ", parts)).forEach(xy -> xy.forEach(record::putDouble));
    int length = record.position();
    ByteBuffer file = ByteBuffer.allocate(108 + length).putInt(9994).putInt(24, (108 + length) / 2);
    return file.position(100).putInt(1).putInt(length / 2).put(record.flip()).array();
  }

  /** A dBASE table of one record with one field. */
  static byte[] dbf(String field, String value) {
    ByteBuffer table = ByteBuffer.allocate(65 + 21).order(ByteOrder.LITTLE_ENDIAN);
    table.putShort(8, (short) 65).putShort(10, (short) 21).put(32, field.getBytes(UTF_8));
    return table.put(48, (byte) 20).put(64, ("\r " + value).getBytes(UTF_8)).array();
  }

  /** Well-known binary, with heights. */
  static byte[] binary(Shape shape, String... parts) {
    ByteBuffer out = ByteBuffer.allocate(100_000).put((byte) 0).putInt(1000 + shape.binaryType);
    if (shape == Shape.POLYGON) {
      out.putInt(parts.length);
    }
    for (String part : parts) {
      out.putInt(pairs(part).size());
      for (List<Double> xy : pairs(part)) {
        if (shape == Shape.PINS) {
          out.put((byte) 0).putInt(1001);
        }
        out.putDouble(xy.get(0)).putDouble(xy.get(1)).putDouble(500);
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  /** The entries go in by the order of their names. */
  static byte[] zip(Map<String, byte[]> entries) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String name : entries.keySet().stream().sorted().toList()) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTime(1_700_000_000_000L);
        zip.putNextEntry(entry);
        zip.write(entries.get(name));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}

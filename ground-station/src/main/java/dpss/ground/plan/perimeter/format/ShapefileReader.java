package dpss.ground.plan.perimeter.format;

import dpss.ground.plan.perimeter.collect.Findings;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.support.text.TextFiles;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** An Esri shapefile: the shapes in its .shp, the system in its .prj and the names in its .dbf. */
final class ShapefileReader {
  private static final int FILE_CODE = 9994;
  private static final int HEADER_BYTES = 100;
  private static final int BOX_BYTES = 32;
  private static final int POINT_BYTES = 16;

  // The types with heights are 10 more, and those with measures 20 more. Both come after the
  // points.
  private static final int POINT = 1;
  private static final int POLYLINE = 3;
  private static final int POLYGON = 5;
  private static final int MULTIPOINT = 8;
  private static final int MULTIPATCH = 31;

  private final Findings findings;

  ShapefileReader(Findings findings) {
    this.findings = findings;
  }

  static boolean isShapefile(byte[] bytes) {
    return bytes.length >= Integer.BYTES && ByteBuffer.wrap(bytes).getInt() == FILE_CODE;
  }

  void read(byte[] bytes, Function<String, Optional<byte[]>> beside) {
    findings.declare(beside.apply("prj").map(TextFiles::decode).orElse(""));
    ByteBuffer file = ByteBuffer.wrap(bytes);
    try {
      DbfTable attributes = new DbfTable(beside.apply("dbf").orElse(new byte[0]));
      // Lengths are in words of two bytes.
      file.limit(Math.multiplyExact(2, file.getInt(24))).position(HEADER_BYTES);
      for (int record = 0; file.hasRemaining(); record++) {
        file.getInt();
        int length = Math.multiplyExact(2, file.getInt());
        ByteBuffer shape = file.slice(file.position(), length).order(ByteOrder.LITTLE_ENDIAN);
        file.position(file.position() + length);
        if (!attributes.isDeleted(record)) {
          readShape(shape, attributes.name(record), "record " + (record + 1));
        }
      }
    } catch (BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException
        | ArithmeticException e) {
      throw new BadInputException(
          "it is a damaged shapefile, or its index. Name the .shp or the whole zip, or export it again.",
          e);
    }
  }

  private void readShape(ByteBuffer shape, String name, String where) {
    int type = shape.getInt();

    if (type == MULTIPATCH) {
      findings.leaveOut("3D surface");
    } else if (type % 10 == POINT) {
      findings.addPin(name, () -> point(shape, where));
    } else if (type % 10 == MULTIPOINT) {
      for (int left = shape.position(shape.position() + BOX_BYTES).getInt(); left > 0; left--) {
        findings.addPin(name, () -> point(shape, where));
      }
    } else if (type % 10 == POLYGON) {
      findings.addPolygon("polygon", name, parts(shape, where));
    } else if (type % 10 == POLYLINE) {

      parts(shape, where)
          .forEach(part -> findings.add("polyline", name, part, Findings.Ends.AS_DRAWN));
    } else if (type != 0) {
      throw new IllegalArgumentException("shape type " + type);
    }
  }

  private List<List<GeoPoint>> parts(ByteBuffer shape, String where) {
    int partCount = shape.position(shape.position() + BOX_BYTES).getInt();
    int pointCount = shape.getInt();
    if (partCount < 0 || partCount > pointCount || pointCount > shape.remaining() / POINT_BYTES) {
      throw new IllegalArgumentException("more points than bytes");
    }
    int[] starts = new int[partCount + 1];
    for (int part = 0; part < partCount; part++) {
      starts[part] = shape.getInt();
    }
    starts[partCount] = pointCount;
    List<GeoPoint> points = new ArrayList<>();
    while (points.size() < pointCount) {
      points.add(point(shape, where));
    }
    return IntStream.range(0, partCount)
        .mapToObj(part -> points.subList(starts[part], starts[part + 1]))
        .toList();
  }

  private GeoPoint point(ByteBuffer shape, String where) {
    double x = shape.getDouble();
    return findings.positionOrNoFix(x, shape.getDouble(), where);
  }
}

package dpss.ground.plan.perimeter;

import static dpss.ground.plan.perimeter.JsonTree.items;
import static dpss.ground.plan.perimeter.JsonTree.member;
import static dpss.ground.plan.perimeter.JsonTree.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The lines and outer rings of a GeoJSON file. */
final class GeoJsonReader {
  /** WGS 84 and the datums that agree with it to a metre or two: NAD83, ETRS89, GDA94, GDA2020. */
  private static final Pattern IN_DEGREES =
      Pattern.compile("(?i).*(CRS:?8[34]|WGS ?84|\\b(4326|4979|4269|4258|4283|7844))\\s*");

  private final Finds finds;

  GeoJsonReader(Finds finds) {
    this.finds = finds;
  }

  /** {@code name} is that of the feature that {@code node} is in. */
  void read(JsonElement node, String name) {
    String system = text(member(node, "crs", "properties", "name"));
    if (!system.isEmpty() && !IN_DEGREES.matcher(system).matches()) {
      throw Finds.projected("its crs is " + Finds.printable(system));
    }
    List<JsonElement> coordinates = items(member(node, "coordinates"));
    switch (text(member(node, "type")).toLowerCase(Locale.ROOT)) {
      case "featurecollection" ->
          items(member(node, "features")).forEach(feature -> read(feature, ""));
      case "feature" -> read(member(node, "geometry"), nameOf(member(node, "properties")));
      case "geometrycollection" ->
          items(member(node, "geometries")).forEach(geometry -> read(geometry, name));
      case "linestring" -> add("LineString", name, coordinates, Finds.Ends.AS_DRAWN);
      case "polygon" -> addOuterRing("Polygon", name, coordinates);
      case "multilinestring" -> {
        for (int part = 0; part < coordinates.size(); part++) {
          add(
              "MultiLineString part " + (part + 1),
              name,
              items(coordinates.get(part)),
              Finds.Ends.AS_DRAWN);
        }
      }
      case "multipolygon" -> {
        for (int part = 0; part < coordinates.size(); part++) {
          addOuterRing("MultiPolygon part " + (part + 1), name, items(coordinates.get(part)));
        }
      }
      default -> items(node).forEach(item -> read(item, name));
    }
  }

  /** "name" or "title" if there is one; else the first such as "poly_IncidentName". */
  private static String nameOf(JsonElement properties) {
    if (!(properties instanceof JsonObject all)) {
      return "";
    }
    return Stream.of("(?i)name|title", "(?is).*name")
        .flatMap(
            form -> all.entrySet().stream().filter(property -> property.getKey().matches(form)))
        .map(property -> text(property.getValue()))
        .filter(name -> !name.isBlank())
        .findFirst()
        .orElse("");
  }

  private void addOuterRing(String kind, String name, List<JsonElement> rings) {
    if (!rings.isEmpty()) {
      add(kind + " outer ring", name, items(rings.get(0)), Finds.Ends.CLOSED);
    }
  }

  private void add(String kind, String name, List<JsonElement> positions, Finds.Ends ends) {
    List<GeoPoint> points = new ArrayList<>();
    for (JsonElement position : positions) {
      String where = "point " + (points.size() + 1) + " of a " + kind;
      double longitude = JsonTree.number(items(position), 0);
      double latitude = JsonTree.number(items(position), 1);
      if (Double.isNaN(longitude + latitude)) {
        throw new BadInputException(
            where + " is not [longitude, latitude]. Export the file again.");
      }
      points.add(finds.point(latitude, longitude, where));
    }
    finds.add(kind, name, points, ends);
  }
}

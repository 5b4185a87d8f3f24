package dpss.ground.plan.perimeter.format;

import static dpss.ground.plan.perimeter.format.JsonTree.items;
import static dpss.ground.plan.perimeter.format.JsonTree.member;
import static dpss.ground.plan.perimeter.format.JsonTree.number;
import static dpss.ground.plan.perimeter.format.JsonTree.text;

import com.google.gson.JsonElement;
import dpss.ground.plan.perimeter.collect.Findings;
import dpss.onboard.geo.GeoPoint;
import java.util.List;
import java.util.Locale;

/** OpenStreetMap's JSON, as Overpass and the site's own API write it. */
final class OverpassReader {
  private OverpassReader() {}

  static void read(JsonElement root, Findings findings) {
    OsmMap map = new OsmMap(findings);
    for (JsonElement element : items(member(root, "elements"))) {
      String id = id(member(element, "id"));
      String name = text(member(element, "tags", "name"));
      switch (text(member(element, "type")).toLowerCase(Locale.ROOT)) {
        case "node" -> map.addNode(id, place(element, findings));
        case "way" -> map.addWay(way(id, name, element, findings));
        case "relation" -> {
          List<OsmMap.Way> members =
              items(member(element, "members")).stream()
                  .filter(one -> text(member(one, "type")).equalsIgnoreCase("way"))
                  .map(one -> way(id(member(one, "ref")), "", one, findings))
                  .toList();
          map.addRelation(id, text(member(element, "tags", "type")), name, members);
        }
        default -> {
          // Areas and counts hold no line.
        }
      }
    }
    map.finish();
  }

  private static OsmMap.Way way(String id, String name, JsonElement way, Findings findings) {
    return new OsmMap.Way(
        id,
        name,
        items(member(way, "nodes")).stream().map(OverpassReader::id).toList(),
        items(member(way, "geometry")).stream().map(node -> place(node, findings)).toList());
  }

  private static GeoPoint place(JsonElement node, Findings findings) {
    double latitude = number(member(node, "lat"));
    double longitude = number(member(node, "lon"));
    return Double.isNaN(latitude + longitude)
        ? findings.noFix()
        : findings.point(latitude, longitude, "a node");
  }

  private static String id(JsonElement number) {
    return Long.toString((long) number(number));
  }
}

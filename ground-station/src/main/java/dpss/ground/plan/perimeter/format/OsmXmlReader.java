package dpss.ground.plan.perimeter.format;

import dpss.ground.plan.perimeter.collect.Findings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** OpenStreetMap's XML, as its site, JOSM and Overpass write it. */
final class OsmXmlReader implements XmlWalk.Handler {
  private final Findings findings;
  private final OsmMap map;
  private final Map<String, String> tags = new HashMap<>();
  private List<OsmMap.Way> members = new ArrayList<>();
  private OsmMap.Way way = newWay("");
  private String id = "";
  private boolean deleted;

  OsmXmlReader(Findings findings) {
    this.findings = findings;
    map = new OsmMap(findings);
  }

  @Override
  public void start(String tag, XmlWalk at) {
    switch (tag) {
      case "node", "way", "relation" -> startElement(tag, at);
      case "member" -> {
        way = newWay(at.attribute("ref"));
        if (at.attribute("type").equalsIgnoreCase("way")) {
          findings.reading().countPoints(1);
          members.add(way);
        }
      }
      case "nd" -> {
        way.nodeIds().add(at.attribute("ref"));
        if (at.attribute("lat").isEmpty()) {
          findings.reading().countPoints(1);
        } else {
          way.points().add(at.placeInAttributes(findings));
        }
      }
      case "tag" -> {
        String key = at.attribute("k").toLowerCase(Locale.ROOT);
        if (key.equals("name") || key.equals("type")) {
          tags.put(key, at.attribute("v"));
        }
      }
      default -> {
        // Bounds and notes hold no line.
      }
    }
  }

  private void startElement(String tag, XmlWalk at) {
    id = at.attribute("id");
    way = newWay(id);
    members = new ArrayList<>();
    tags.clear();
    deleted =
        at.attribute("action").equalsIgnoreCase("delete")
            || at.attribute("visible").equalsIgnoreCase("false");
    if (tag.equals("node") && !deleted && !at.attribute("lat").isEmpty()) {
      map.addNode(id, at.placeInAttributes(findings));
    }
  }

  @Override
  public void end(String tag, XmlWalk at) {
    String name = tags.getOrDefault("name", "");
    if (tag.equals("way") && !deleted) {
      map.addWay(new OsmMap.Way(id, name, way.nodeIds(), way.points()));
    } else if (tag.equals("relation") && !deleted) {
      map.addRelation(id, tags.getOrDefault("type", ""), name, members);
    }
  }

  @Override
  public void finish() {
    map.finish();
  }

  private static OsmMap.Way newWay(String id) {
    return new OsmMap.Way(id, "", new ArrayList<>(), new ArrayList<>());
  }
}

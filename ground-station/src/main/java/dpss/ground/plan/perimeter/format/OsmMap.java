package dpss.ground.plan.perimeter.format;

import dpss.ground.plan.perimeter.collect.Chains;
import dpss.ground.plan.perimeter.collect.Findings;
import dpss.ground.plan.perimeter.collect.Fixes;
import dpss.ground.plan.perimeter.collect.FoundLine;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** OpenStreetMap's nodes, ways and relations, which refer to each other in any order. */
final class OsmMap {
  private static final Set<String> AREA_TYPES = Set.of("multipolygon", "boundary");

  private final Findings findings;
  private final Map<String, GeoPoint> nodes = new LinkedHashMap<>();
  private final Map<String, Way> ways = new LinkedHashMap<>();
  private final Map<String, Relation> areas = new LinkedHashMap<>();

  /** {@code points} are those that the way itself gives, as after Overpass's "out geom". */
  record Way(String id, String name, List<String> nodeIds, List<GeoPoint> points) {}

  private record Relation(String name, List<Way> members) {}

  OsmMap(Findings findings) {
    this.findings = findings;
  }

  void addNode(String id, GeoPoint point) {
    nodes.put(id, point);
  }

  /** Overpass may give a way twice, the second time without its tags. */
  void addWay(Way way) {
    findings.reading().countPoints(1);
    ways.putIfAbsent(way.id(), way);
  }

  void addRelation(String id, String type, String name, List<Way> members) {
    if (AREA_TYPES.contains(type.toLowerCase(Locale.ROOT))) {
      areas.putIfAbsent(id, new Relation(name, members));
    } else {
      members.stream()
          .filter(member -> !member.points().isEmpty())
          .forEach(member -> addWay(new Way(member.id(), name, List.of(), member.points())));
    }
  }

  /** Hands over the areas, and then the ways. Nodes are pins only in a file that has neither. */
  void finish() {
    Set<String> inAreas = new HashSet<>();
    for (Relation area : areas.values()) {
      if (addArea(area)) {
        area.members().forEach(member -> inAreas.add(member.id()));
      }
    }
    for (Way way : ways.values()) {
      if (!inAreas.contains(way.id()) || !way.name().isEmpty()) {
        addLine(way, inAreas.contains(way.id()) ? FoundLine.Rank.LESSER : FoundLine.Rank.MAIN);
      }
    }
    if (ways.isEmpty() && areas.isEmpty()) {
      nodes.values().forEach(node -> findings.addPin("", () -> node));
    } else if (findings.found().isEmpty()) {
      throw new BadInputException(
          "its ways lack the positions of their nodes. Download the full way or relation, or end the Overpass query with \"out geom;\".");
    }
  }

  private void addLine(Way way, FoundLine.Rank rank) {
    List<GeoPoint> points = pointsOf(way);
    if (points.isEmpty()) {
      findings.reading().countLine();
      findings.leaveOut("incomplete way");
    } else {
      findings.add(
          "way " + Text.printable(way.id()), way.name(), points, Findings.Ends.AS_DRAWN, rank);
    }
  }

  /** False if its ways are not all here, or do not make rings. They then count one by one. */
  private boolean addArea(Relation area) {
    List<List<GeoPoint>> pieces = new ArrayList<>();
    for (Way member : area.members()) {
      pieces.add(
          pointsOf(member.points().isEmpty() ? ways.getOrDefault(member.id(), member) : member));
    }
    List<Chains.Chain> rings =
        pieces.stream().anyMatch(List::isEmpty) ? List.of() : Chains.of(pieces);
    if (rings.isEmpty() || !rings.stream().allMatch(Chains.Chain::closed)) {
      findings.leaveOut("incomplete relation");
      addRelation("", "", area.name(), area.members());
      return false;
    }
    findings.addPolygon("relation", area.name(), rings.stream().map(Chains.Chain::points).toList());
    return true;
  }

  /** Empty if any of its nodes is missing. */
  private List<GeoPoint> pointsOf(Way way) {
    findings.reading().countPoints(Math.max(way.nodeIds().size(), way.points().size()));
    List<GeoPoint> points =
        way.points().isEmpty()
            ? way.nodeIds().stream().map(id -> nodes.getOrDefault(id, Fixes.NONE)).toList()
            : way.points();
    return points.size() < way.nodeIds().size() || points.contains(Fixes.NONE) ? List.of() : points;
  }
}

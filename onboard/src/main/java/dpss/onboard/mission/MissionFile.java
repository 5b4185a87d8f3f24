package dpss.onboard.mission;

import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.geo.Span;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.text.TextFiles;
import dpss.onboard.support.toml.Section;
import dpss.onboard.support.toml.TomlFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads missions. Every mistake is a {@link BadInputException} with its file, line, key and remedy.
 */
public final class MissionFile {
  /** The newest version of the format, which is the one that this release writes. */
  public static final int FORMAT = 1;

  public static final int MAX_MEGABYTES = 16;
  public static final int MAX_NAME_LENGTH = 100;

  private MissionFile() {}

  /** Reads a mission that is to be flown, and refuses one that is unsafe or cannot converge. */
  public static Mission read(Path file) {
    return parse(TextFiles.read(file, MAX_MEGABYTES), file.toString());
  }

  /** As {@link #read}, from text; {@code origin} names it in messages. */
  public static Mission parse(String text, String origin) {
    TomlFile toml = TomlFile.parse(text, origin);
    Mission mission = readKeys(toml, text);
    Refusals.note(mission, toml.root());

    toml.throwMistakes();
    return mission;
  }

  /**
   * Reads a mission without asking whether it should be flown. A log's mission has been flown
   * already, and must open even if a later release has grown stricter.
   */
  public static Mission parseUnvetted(String text, String origin) {
    return readKeys(TomlFile.parse(text, origin), text);
  }

  private static Mission readKeys(TomlFile toml, String text) {
    Section root = toml.root();
    root.require("format", Integer.toString(FORMAT));
    if (root.integer("format", 1, Integer.MAX_VALUE, FORMAT) > FORMAT) {
      root.reject("format", "is newer than this dpss, which reads " + FORMAT + ". Upgrade dpss.");
      toml.throwMistakes();
    }
    String name = readName(root);
    Fleet fleet = Fleet.read(root.section("fleet"));
    Perimeter perimeter = readPerimeter(root.section("perimeter"));
    Span path = new Span(0, perimeter == null ? Perimeter.MAX_LENGTH_M : perimeter.lengthM());
    Span stretch = Positions.readStretch(root.section("perimeter"), path, path);
    Layers layers = Layers.read(root.section("altitude"));
    Proximity proximity = Proximity.read(root.section("proximity"), fleet.algorithm());
    Limits limits = Limits.read(root.section("limits"));

    FlightPlan flight = FlightPlan.read(root.section("flight"), fleet);
    Launch launch = Launch.read(root, fleet);
    TerrainTable terrain = TerrainTable.read(root);
    Simulation simulation =
        Simulation.read(root.section("simulation"), fleet, flight, launch != null, path, stretch);
    toml.finish();
    if (perimeter == null) {
      throw new IllegalStateException("a missing perimeter has been reported as a mistake");
    }
    return new Mission(
        name,
        text,
        toml.fingerprint(),
        perimeter,
        stretch,
        fleet,
        layers,
        proximity,
        limits,
        flight,
        simulation,
        launch,
        terrain == null ? Terrain.LEVEL : new TerrainModel(terrain, flight.corridorM()));
  }

  private static String readName(Section root) {
    root.require("name", "\"ridge\"");
    String name = root.text("name", "unnamed");
    if (name.isBlank()
        || name.length() > MAX_NAME_LENGTH
        || name.chars().anyMatch(Character::isISOControl)) {
      root.reject("name", "must be one line of 1 to " + MAX_NAME_LENGTH + " characters.");
    }
    return name;
  }

  /** Null only after a mistake has been noted. */
  private static @Nullable Perimeter readPerimeter(Section section) {
    section.require("points", "[[47.3977, 8.5456], [47.4011, 8.5502]]");
    boolean closed = section.flag("closed", false);
    List<Section.Pair> pairs = section.pairs("points", "[latitude, longitude]");
    if (pairs == null) {
      return null;
    }
    List<GeoPoint> points = new ArrayList<>(pairs.size());
    for (Section.Pair pair : pairs) {
      if (Math.abs(pair.first()) > 90 || Math.abs(pair.second()) > 360) {
        section.reject(
            "points",
            pair.line(),
            Text.format(
                "[%s, %s] is not a place on Earth. Write [latitude, longitude], in degrees.",
                Text.plain(pair.first()), Text.plain(pair.second())));
        return null;
      }
      points.add(new GeoPoint(pair.first(), pair.second()));
    }
    try {
      return Perimeter.of(points, closed);
    } catch (BadInputException e) {
      section.reject("points", String.valueOf(e.getMessage()));
      return null;
    }
  }
}

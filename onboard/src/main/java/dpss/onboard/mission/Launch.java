package dpss.onboard.mission;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.toml.Section;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The mission's {@code [launch]}, which makes it a whole flight from pad to pad.
 *
 * @param pads one for each aircraft, spares too
 * @param shortcut whether an aircraft may fly straight home when its usual way is out of reach
 * @param speedMps on the way out and home
 * @param turnaroundS from a landing until that aircraft can be ready again
 * @param readyS after which the crew's word to a spare lapses
 */
public record Launch(
    List<GeoPoint> pads,
    Route route,
    boolean shortcut,
    Join join,
    double speedMps,
    double turnaroundS,
    double readyS) {

  /** How an aircraft gets from its pad to its place, and home again. */
  public enum Route {
    /** Straight to the nearest point of the perimeter, and then along it. */
    PERIMETER,
    /** Straight, even across what the perimeter encloses. */
    DIRECT
  }

  /** Where an aircraft begins the rule. */
  public enum Join {
    /** In its own segment, so that the fleet starts converged. */
    SEGMENT,
    /** At the point nearest its pad, from where the rule spreads the fleet out. */
    NEAREST
  }

  /** Null if the mission has no such table. */
  static @Nullable Launch read(Section root, Fleet fleet) {
    Section section = root.section("launch");
    Launch launch =
        new Launch(
            readPads(section, fleet),
            section.choice("route", Route.PERIMETER),
            section.flag("shortcut", false),
            section.choice("join", Join.SEGMENT),
            section.number("speed_mps", 0.5, 100, 10),
            section.number("turnaround_s", 0, 100_000, 180),
            section.number("ready_s", 10, 100_000, 3_600));
    if (!root.has("launch")) {
      return null;
    }
    section.require("pads", "[[47.3971, 8.5451], [47.3972, 8.5451]]");
    return launch;
  }

  private static List<GeoPoint> readPads(Section section, Fleet fleet) {
    List<Section.Pair> pairs = section.pairs("pads", "[latitude, longitude]");
    if (pairs == null) {
      return List.of();
    }
    int aircraft = fleet.uavs() + fleet.spares();
    if (pairs.size() < aircraft) {
      section.reject(
          "pads",
          Text.format(
              "has %s for %d aircraft. Give one for each, spares too.",
              Text.count(pairs.size(), "pad"), aircraft));
    }
    List<GeoPoint> pads = new ArrayList<>();
    for (Section.Pair pair : pairs) {
      if (Math.abs(pair.first()) > 89 || Math.abs(pair.second()) > 360) {
        section.reject(
            "pads", pair.line(), "has a pad that is not on Earth. Write [latitude, longitude].");
      }
      pads.add(new GeoPoint(pair.first(), pair.second()));
    }
    return List.copyOf(pads);
  }
}

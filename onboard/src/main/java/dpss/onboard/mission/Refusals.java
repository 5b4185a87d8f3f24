package dpss.onboard.mission;

import dpss.onboard.geo.Folds.BlindZone;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.geo.Span;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.toml.Section;
import java.util.List;

/** The reasons not to fly a mission whose keys are each in order. */
final class Refusals {
  private static final double ROUNDING_M = 1e-9;

  private Refusals() {}

  static void note(Mission mission, Section root) {
    noteLayers(mission, root.section("altitude"));
    noteAlgorithm(mission, root);
    noteLaunch(mission, root);
    noteLongFold(mission, root.section("perimeter"));
    noteUnknownGround(mission, root);
  }

  private static void noteLayers(Mission mission, Section altitude) {
    Layers layers = mission.layers();
    double errorM = mission.simulation().envelope().greatestAltitudeErrorM();
    double neededM = mission.limits().separationM() + 2 * errorM;
    if (mission.numbers() > 1 && layers.spacingM() < neededM - ROUNDING_M) {
      altitude.reject(
          "spacing_m",
          Text.format(
              "layers %s m apart cannot keep UAVs %s m apart when each may be %.2f m off its own."
                  + " Raise it to %.2f, or lower limits.separation_m.",
              Text.plain(layers.spacingM()),
              Text.plain(mission.limits().separationM()),
              errorM,
              Math.ceil(neededM * 100 - ROUNDING_M) / 100));
    }
    double topM = layers.altitudeM(mission.numbers() - 1);
    if (topM > layers.ceilingM() + ROUNDING_M) {
      long fitting = (long) Math.floor((layers.ceilingM() - layers.lowestM()) / layers.spacingM());
      altitude.reject(
          "ceiling_m",
          Text.format(
              "the top layer, UAV %d's, is at %.1f m, above the ceiling of %s m. Lower lowest_m or"
                  + " spacing_m under [altitude], raise ceiling_m if you may, or fly at most %s.",
              mission.numbers() - 1,
              topM,
              Text.plain(layers.ceilingM()),
              Text.count(Math.max(0, fitting + 1), "UAV")));
    }
  }

  private static void noteAlgorithm(Mission mission, Section root) {
    String remedy = " Set fleet.algorithm = \"B\", or delete the key.";
    if (mission.fleet().algorithm() == Fleet.Algorithm.B) {
      if (!mission.proximity().usesBeacons()) {
        root.section("proximity")
            .reject(
                "source", "Algorithm B sends estimates by beacon. Write \"beacon\" or \"both\".");
      }
      return;
    }
    if (mission.stretch().lengthM() < mission.perimeter().lengthM()) {
      Section perimeter = root.section("perimeter");
      String key = perimeter.has("from_m") ? "from_m" : "to_m";
      perimeter.reject(key, "Algorithm A patrols the whole path." + remedy);
    }
    if (mission.fleet().spares() > 0 && !mission.wholeFlight()) {
      root.section("fleet")
          .reject(
              "spares",
              "under Algorithm A spares are reliefs, which need pads. Add [launch]." + remedy);
    }
  }

  private static void noteLaunch(Mission mission, Section root) {
    Launch launch = mission.launch();
    if (launch == null) {
      return;
    }
    if (mission.hasReliefs() && mission.proximity().source() != Proximity.Source.BEACON) {
      root.section("proximity")
          .reject(
              "source",
              "pins tell a neighbour's side by its number, which a relief does not share. Write \"beacon\".");
    }
    if (mission.hasReliefs() && launch.join() != Launch.Join.SEGMENT) {
      root.section("launch")
          .reject("join", "reliefs look for each UAV in its own segment. Write \"segment\".");
    }
    if (launch.pads().size() < mission.numbers()) {
      root.section("launch")
          .reject(
              "pads",
              "has none for a UAV that joins later. Count it in fleet.spares, and give it a pad.");
    }
    noteClosePads(mission, launch, root.section("launch"));
  }

  private static void noteClosePads(Mission mission, Launch launch, Section section) {
    double clearM =
        mission.limits().separationM() + 2 * mission.flight().envelope().greatestPositionErrorM();
    List<GeoPoint> pads =
        launch.pads().subList(0, Math.min(mission.numbers(), launch.pads().size()));
    for (int one = 0; one < pads.size(); one++) {
      for (int other = 0; other < one; other++) {
        double apartM = pads.get(one).offsetTo(pads.get(other)).lengthM();
        if (apartM < clearM) {
          section.reject(
              "pads",
              Text.format(
                  "those of aircraft %d and %d are %.1f m apart, and position errors need %.1f m. Move them apart.",
                  other, one, apartM, clearM));
          return;
        }
      }
    }
  }

  private static void noteLongFold(Mission mission, Section section) {
    if (mission.proximity().usesBeacons()) {
      return;
    }
    Perimeter path = mission.perimeter();
    double rangeM = mission.proximity().rangeM();
    for (BlindZone zone : PatrolPlan.findFolds(mission, Envelope.IDEAL).blindZones()) {
      Span span = zone.span();
      // Leaving an end, a UAV has its neighbour beside it; elsewhere it could pass it unseen.
      double share = PatrolPlan.leavesAnEnd(zone, path) ? 0.5 : 0.25;
      if (span.lengthM() > Math.max(3 * rangeM, share * mission.segmentM())) {
        section.reject(
            "points",
            Text.format(
                "the perimeter folds back on itself. From %.0f m to %.0f m along it (starting at"
                    + " %s) it runs within the sensor range of %s m of its part near %.0f m, so"
                    + " UAVs there cannot tell a meeting from a pass and would not converge. Widen"
                    + " the fold, lower proximity.range_m, or set proximity.source = \"beacon\"."
                    + " For a closed perimeter, init's --smooth widens every fold.",
                span.fromM(),
                span.toM(),
                path.at(span.fromM()).describe(),
                Text.plain(rangeM),
                zone.oppositeM()));
        return;
      }
    }
  }

  /** Refuses a mission that has been changed so that it flies where its ground is not known. */
  private static void noteUnknownGround(Mission mission, Section root) {
    if (!(mission.terrain() instanceof TerrainModel model)) {
      return;
    }
    Launch launch = mission.launch();
    if (launch == null) {
      root.reject("terrain", "counts its heights from a launch site. Add [launch], or delete it.");
      return;
    }
    GeoPoint gap =
        model
            .table()
            .heights()
            .firstGap(mission.perimeter(), launch.pads(), mission.flight().corridorM());
    if (gap != null) {
      root.section("terrain")
          .reject(
              "heights",
              Text.format(
                  "has no ground near %s, where an aircraft may fly. The perimeter, a pad or the"
                      + " corridor has changed. %s",
                  gap.describe(), TerrainTable.REMEDY));
    }
  }
}

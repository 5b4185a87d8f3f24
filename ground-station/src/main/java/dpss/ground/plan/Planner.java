package dpss.ground.plan;

import dpss.ground.plan.elevation.Survey;
import dpss.ground.plan.field.Headroom;
import dpss.ground.plan.field.PadLayout;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.MissionFile;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.mission.TerrainModel;
import dpss.onboard.mission.TerrainTable;
import dpss.onboard.route.LayerSpacing;
import dpss.onboard.route.Routes;
import dpss.onboard.route.ShiftPlan;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Completes a draft for {@code dpss init}: pads, ground, layers and spares. */
public final class Planner {
  /**
   * What the crew says of its launch site.
   *
   * @param spares null for the least that keep every place manned
   * @param terrain elevation files; none for level ground
   */
  public record LaunchSite(
      GeoPoint place,
      Launch.Route route,
      @Nullable Integer spares,
      List<Path> terrain,
      double clearanceM) {}

  /** A mission's text, and what its user should know of how it was made. */
  public record Written(String text, List<String> warnings) {}

  private Planner() {}

  /** A mission of the rule alone. */
  public static Written write(MissionDraft draft) {
    double spacingM =
        draft.heights() == null ? draft.spacingM() : LayerSpacing.advisedM(parse(draft));
    return new Written(
        MissionTemplate.fill(draft.with(draft.lowestM(), spacingM, null)), List.of());
  }

  /** A whole flight. */
  public static Written write(MissionDraft draft, LaunchSite site) {
    Mission bare = parse(draft);
    if (site.spares() != null) {
      return write(draft, bare, site, site.spares());
    }
    // Spares raise the layers and lengthen the row of pads, so each number is tried as it would
    // fly.
    int spares = 1;
    while (true) {
      Written written = write(draft, bare, site, spares);
      Mission mission = MissionFile.parseUnvetted(written.text(), draft.name());
      double needed =
          ShiftPlan.of(Routes.of(PatrolPlan.of(mission, Setting.FLIGHT))).sparesNeeded();
      if (needed > Fleet.MAX_UAVS) {
        throw new BadInputException(
            "--spares auto: no number of spares keeps every place manned, because a battery leaves"
                + " too little time at the farthest. Try --route direct, a nearer --launch or a longer"
                + " --endurance.");
      }
      if (needed <= spares) {
        return written;
      }
      spares = (int) needed;
    }
  }

  private static Written write(MissionDraft draft, Mission bare, LaunchSite site, int spares) {
    Perimeter path = bare.perimeter();
    List<GeoPoint> pads = PadLayout.at(site.place(), path, draft.uavs() + spares);
    double farthestPadM =
        pads.stream()
            .mapToDouble(pad -> pad.distanceM(path.at(path.nearestM(pad, 0, path.lengthM()))))
            .max()
            .orElseThrow();
    TerrainTable terrain = null;
    List<String> warnings = List.of();
    if (!site.terrain().isEmpty()) {
      Survey survey = Survey.of(site.terrain(), path, pads, bare.flight().corridorM());
      terrain =
          new TerrainTable(
              survey.source(),
              survey.siteAmslM(),
              TerrainModel.MAX_SLOPE,
              site.clearanceM(),
              survey.heights());
      warnings = survey.warnings();
    }
    MissionDraft.Site laidOut = new MissionDraft.Site(pads, farthestPadM, site.route(), terrain);
    Mission fitted =
        Headroom.fitted(parse(draft.with(draft.lowestM(), draft.spacingM(), laidOut))).mission();
    MissionDraft complete =
        draft.with(
            fitted.layers().lowestM(),
            fitted.layers().spacingM(),
            laidOut.withSlope(fitted.terrain().steepestSlope()));
    return new Written(MissionTemplate.fill(complete), warnings);
  }

  private static Mission parse(MissionDraft draft) {
    return MissionFile.parseUnvetted(MissionTemplate.fill(draft), draft.name());
  }
}

package dpss.ground.report.page;

import dpss.ground.plan.Outlook;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.mission.Mission;
import java.util.List;

/** A picture of a mission before it is flown: its map, its layers and its figures. */
public final class PlanPage {
  private PlanPage() {}

  private record Data(Site site, Outlook outlook, List<double[]> original) {}

  /** {@code original} is the line that the perimeter was reshaped from; empty if there is none. */
  public static String render(Mission mission, Outlook outlook, List<GeoPoint> original) {
    Site site = Site.of(mission);
    List<double[]> onPlane = original.stream().map(new PagePlane(site.origin())::point).toList();
    return Page.render("plan", mission.name() + ": plan", new Data(site, outlook, onPlane));
  }
}

package dpss.ground.report.page;

import dpss.ground.plan.Outlook;
import dpss.onboard.mission.Mission;

/** A picture of a mission before it is flown: its map, its layers and its figures. */
public final class PlanPage {
  private PlanPage() {}

  private record Data(Site site, Outlook outlook) {}

  public static String render(Mission mission, Outlook outlook) {
    return Page.render("plan.html", mission.name() + ": plan", new Data(Site.of(mission), outlook));
  }
}

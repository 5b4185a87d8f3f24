package dpss.ground.report.page;

import dpss.ground.plan.Outlook;
import dpss.onboard.mission.Mission;

/** A picture of a mission before it is flown: its perimeter, its segments and its layers. */
public final class PlanPage {
  private PlanPage() {}

  private record Data(Site site, Outlook outlook, double ceilingM) {}

  public static String render(Mission mission, Outlook outlook) {
    return Page.render(
        "plan.html",
        mission.name() + ": plan",
        new Data(Site.of(mission), outlook, mission.layers().ceilingM()));
  }
}

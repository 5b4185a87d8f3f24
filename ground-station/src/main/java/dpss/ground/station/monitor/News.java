package dpss.ground.station.monitor;

import dpss.ground.report.page.Site;
import dpss.ground.station.command.Roster;
import dpss.onboard.geo.Fix;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.port.log.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the page is told each time that it asks.
 *
 * @param cursor what to ask with next, to get only the points that are new
 * @param site given only when the page must start afresh
 * @param fromS where the diagram begins; the page is to forget the points before it
 */
record News(
    String cursor,
    @Nullable Site site,
    @Nullable String tiles,
    boolean hasReliefs,
    boolean brokerUp,
    double silentAfterS,
    double fromS,
    double nowS,
    Briefing briefing,
    List<UavNews> uavs,
    List<LiveTracks.Point> points,
    List<LiveTracks.Period> periods,
    Convergence.Outlook convergence,
    List<String> alerts,
    List<Journal.Command> commands,
    List<Journal.Note> notes) {

  /**
   * The last three are null for one that has never been heard.
   *
   * @param doing its activity and its place, in words
   */
  record UavNews(
      int uav,
      Activity activity,
      String doing,
      @Nullable Double ageS,
      @Nullable Status status,
      @Nullable List<Double> point) {

    /** Its point is east and north of {@code origin}. */
    static UavNews of(Roster roster, int uav, GeoPoint origin, double nowS) {
      Roster.Sighting latest = roster.latest(uav);
      if (latest == null) {
        return new UavNews(uav, Activity.UNHEARD, Activity.UNHEARD.label(), null, null, null);
      }
      Fix fix = latest.status().fix();
      Offset offset = fix == null ? null : origin.offsetTo(fix.place());
      FleetMember member = new FleetMember(latest, nowS - latest.timeS());
      return new UavNews(
          uav,
          member.activity(),
          member.describe(roster.mission()),
          member.ageS(),
          latest.status(),
          offset == null ? null : List.of(offset.eastM(), offset.northM()));
    }
  }
}

package dpss.ground.station.monitor;

import dpss.ground.report.page.Site;
import dpss.ground.station.command.Dispatch;
import dpss.onboard.port.ground.Order;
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
record EventFeed(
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
    Convergence.Outlook outlook,
    List<String> alerts,
    List<CommandNews> commands,
    List<NoteNews> notes) {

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
      @Nullable List<Double> point) {}

  /** {@code id} tells apart two commands that are otherwise alike. */
  record CommandNews(long id, double timeS, Order.Verb verb, List<Dispatch.Answer> answers) {}

  record NoteNews(double timeS, String text) {}
}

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
 */
record EventFeed(
    String cursor,
    @Nullable Site site,
    @Nullable String tiles,
    boolean brokerUp,
    double silentAfterS,
    double nowS,
    List<UavNews> uavs,
    List<LiveTracks.Point> points,
    List<LiveTracks.Period> periods,
    LiveTracks.Outlook outlook,
    List<String> alerts,
    List<CommandNews> commands,
    List<NoteNews> notes) {

  /** Only {@code uav} is given for one that has never been heard. */
  record UavNews(
      int uav, @Nullable Double ageS, @Nullable Status status, @Nullable List<Double> point) {}

  record CommandNews(double timeS, Order.Verb verb, List<Dispatch.Answer> answers) {}

  record NoteNews(double timeS, String text) {}
}

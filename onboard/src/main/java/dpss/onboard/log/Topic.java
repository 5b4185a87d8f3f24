package dpss.onboard.log;

import dpss.onboard.records.Checkpoint;
import dpss.onboard.records.Event;
import dpss.onboard.records.Gap;
import dpss.onboard.records.Header;
import dpss.onboard.records.Status;
import dpss.onboard.records.StretchMoved;
import dpss.onboard.records.Tick;
import java.util.List;

/**
 * One channel of a log. Its number is part of the format, so that a log whose first bytes are
 * damaged can still be read.
 */
public record Topic(int id, String name, String schemaName, Class<? extends Record> type) {
  private static final Topic LOCATION =
      new Topic(8, "/location", "foxglove.LocationFix", LocationFix.class);

  /** The channels of a UAV's log. */
  public static final List<Topic> OF_UAV =
      List.of(
          of(1, "/header", Header.class),
          of(2, "/tick", Tick.class),
          of(3, "/checkpoint", Checkpoint.class),
          of(4, "/status", Status.class),
          of(5, "/event", Event.class),
          of(6, "/gap", Gap.class),
          of(7, "/stretch", StretchMoved.class),
          LOCATION);

  public static Topic of(int id, String name, Class<? extends Record> type) {
    return new Topic(id, name, "dpss." + type.getSimpleName(), type);
  }
}

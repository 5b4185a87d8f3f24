package dpss.onboard.io.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import dpss.onboard.port.log.Checkpoint;
import dpss.onboard.port.log.Event;
import dpss.onboard.port.log.FlightMemory;
import dpss.onboard.port.log.Gap;
import dpss.onboard.port.log.Header;
import dpss.onboard.port.log.MavlinkFrames;
import dpss.onboard.port.log.Status;
import dpss.onboard.port.log.StretchMoved;
import dpss.onboard.port.log.Tick;
import dpss.onboard.support.json.JsonSchema;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;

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
          of(9, "/supervisor", FlightMemory.class),
          of(10, "/mavlink", MavlinkFrames.class),
          LOCATION);

  public static Topic of(int id, String name, Class<? extends Record> type) {
    return new Topic(id, name, "dpss." + type.getSimpleName(), type);
  }

  /** This topic as a channel of the log that {@code source} tells from all others. */
  public McapChannel channel(String source) {
    ByteBuffer schema = ByteBuffer.wrap(JsonSchema.of(type).getBytes(UTF_8));
    return new McapChannel(
        id,
        name,
        McapChannel.JSON,
        new McapChannel.Schema(schemaName, "jsonschema", schema),
        Map.of(McapChannel.SOURCE_KEY, source));
  }
}

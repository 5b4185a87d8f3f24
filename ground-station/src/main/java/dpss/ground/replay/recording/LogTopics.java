package dpss.ground.replay.recording;

import dpss.onboard.io.log.McapChannel;
import dpss.onboard.io.log.Topic;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises our topics among the channels of a file, which another tool may have renumbered. */
final class LogTopics {
  private static final List<Topic> ALL =
      Stream.concat(Topic.OF_UAV.stream(), StationLog.TOPICS.stream()).toList();

  private LogTopics() {}

  /** The topic of channel {@code id}. Where its declaration is lost, our own numbering holds. */
  static Optional<Topic> of(int id, @Nullable McapChannel channel) {
    return ALL.stream()
        .filter(topic -> channel == null ? topic.id() == id : carries(channel, topic))
        .findFirst();
  }

  private static boolean carries(McapChannel channel, Topic topic) {
    McapChannel.Schema schema = channel.schema();
    return (schema != null && schema.name().equals(topic.schemaName()))
        || (channel.topic().equals(topic.name()) && channel.encoding().equals(McapChannel.JSON));
  }
}

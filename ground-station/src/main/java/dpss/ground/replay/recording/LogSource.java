package dpss.ground.replay.recording;

import dpss.ground.replay.mcap.McapScanner;
import dpss.onboard.io.log.McapChannel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where one log is: a whole file, or a part of one into which a tool has merged several.
 *
 * @param part the {@link McapChannel#source} of its channels; null for the whole file
 */
public record LogSource(Path file, @Nullable String part) {
  /** The logs in a file. A file that holds none counts as one, which is empty. */
  public static List<LogSource> in(Path file) {
    List<String> parts;
    try {
      parts =
          McapScanner.channelsOf(file).stream()
              .filter(channel -> LogTopics.of(channel.id(), channel).isPresent())
              .map(McapChannel::source)
              .distinct()
              .toList();
    } catch (IOException e) {
      throw LogReader.unreadable(file, e);
    }
    return parts.size() <= 1
        ? List.of(new LogSource(file, null))
        : parts.stream().map(part -> new LogSource(file, part)).toList();
  }

  boolean includes(@Nullable McapChannel channel) {
    return part == null || (channel != null && channel.source().equals(part));
  }

  @Override
  public String toString() {
    return part == null || part.isEmpty() ? file.toString() : file + " (" + part + ")";
  }
}

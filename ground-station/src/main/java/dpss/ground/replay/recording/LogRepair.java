package dpss.ground.replay.recording;

import dpss.ground.replay.mcap.McapScanner;
import dpss.onboard.error.BadInputException;
import dpss.onboard.error.IoErrors;
import dpss.onboard.io.log.McapChannel;
import dpss.onboard.io.log.McapWriter;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A copy of a log with all its intact messages, indexes and a summary.
 *
 * @param wasCut whether the original lacks its end
 * @param damagedPlaces in how many places before its end bytes had to be skipped
 */
public record LogRepair(String log, String copy, long messages, boolean wasCut, int damagedPlaces) {
  /** Writes {@code copy}, which must not exist. The original is only read. */
  public static LogRepair of(Path log, Path copy) {
    try (McapScanner scanner = new McapScanner(log)) {
      McapScanner.Message first = scanner.next();
      if (first == null) {
        throw new BadInputException(log + " holds no intact message: it is empty, or not a log.");
      }
      return writeCopy(log, copy, scanner, first);
    } catch (IOException e) {
      throw LogReader.unreadable(log, e);
    }
  }

  private static LogRepair writeCopy(
      Path log, Path copy, McapScanner scanner, McapScanner.Message first) {
    create(copy);
    Set<Integer> declared = new HashSet<>();
    long messages = 0;
    int damagedPlaces = 0;
    try (McapWriter out = new McapWriter(copy)) {
      for (McapScanner.Message message = first; message != null; message = scanner.next()) {
        damagedPlaces += message.afterDamage() ? 1 : 0;
        if (out.chunkEndsBefore(message.timeNs())) {
          out.writeChunk();
        }
        if (declared.add(message.channelId())) {
          out.declare(channelOf(message));
        }
        out.add(message.channelId(), message.sequence(), message.timeNs(), message.data());
        messages++;
      }
      out.finish();
      return new LogRepair(
          log.toString(), copy.toString(), messages, !scanner.finished(), damagedPlaces);
    } catch (IOException e) {
      boolean removed = copy.toFile().delete();
      throw new BadInputException(
          log
              + " cannot be copied to "
              + copy
              + ": "
              + IoErrors.reason(e)
              + (removed ? ". Check the free space." : ". Delete the unfinished copy."),
          e);
    }
  }

  private static void create(Path copy) {
    try {
      Files.createDirectories(copy.toAbsolutePath().resolveSibling(""));
      Files.createFile(copy);
    } catch (FileAlreadyExistsException e) {
      throw new BadInputException(e.getFile() + " exists already. Give another --out.", e);
    } catch (IOException e) {
      throw new BadInputException(
          "cannot write " + copy + ": " + IoErrors.reason(e) + ". Give another --out.", e);
    }
  }

  /** The channel as it was declared or, where that is lost, as we would have declared it. */
  private static McapChannel channelOf(McapScanner.Message message) {
    int id = message.channelId();
    return Optional.ofNullable(message.channel())
        .or(() -> LogTopics.of(id, null).map(topic -> topic.channel("")))
        .orElseGet(() -> new McapChannel(id, "/unknown/" + id, "", null, Map.of()));
  }
}

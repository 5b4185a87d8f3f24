package dpss.ground.station.fetch;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import dpss.onboard.io.fetch.LogReply.Entry;
import dpss.onboard.io.fetch.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Brings a folder up to date with one aircraft's card. A log gets its name only once it has been
 * verified, and replaces nothing but its own beginning.
 */
final class CardCopy {
  private final Card card;
  private final Path folder;
  private final Progress progress;

  /** Is told how much of a log is here. */
  interface Progress {
    void at(Entry log, long bytes);
  }

  CardCopy(Card card, Path folder, Progress progress) {
    this.card = card;
    this.folder = folder;
    this.progress = progress;
  }

  FetchResult.Log fetch(Entry log) throws IOException {
    Files.createDirectories(folder);
    Path copy = placeFor(log);
    boolean had = Files.exists(copy) && Files.size(copy) == log.size();
    if (!had) {
      download(log, copy);
    }
    if (!log.open() && log.sha256() == null) {
      card.confirm(log.name(), log.size(), hash(copy));
    }
    return new FetchResult.Log(copy.toString(), log.size(), had, log.open());
  }

  /** Names come round again on a card that was emptied, so another log may have this one. */
  private Path placeFor(Entry log) throws IOException {
    Path place = folder.resolve(log.name());
    for (int number = 2; Files.exists(place) && !isStartOf(log, place); number++) {
      place = folder.resolve(log.name().replace(".mcap", "-" + number + ".mcap"));
    }
    return place;
  }

  private void download(Entry log, Path copy) throws IOException {
    Path part = copy.resolveSibling(copy.getFileName() + ".part");
    if (Files.exists(part) && !isStartOf(log, part)) {
      Files.delete(part);
    }
    if (Files.exists(copy) && (!Files.exists(part) || Files.size(part) < Files.size(copy))) {
      Files.copy(copy, part, REPLACE_EXISTING);
    }
    boolean complete =
        Download.complete(
            part,
            log.size(),
            offset -> {
              progress.at(log, offset);
              return card.read(log.name(), offset);
            });
    if (!complete || Files.size(part) != log.size() || !isStartOf(log, part)) {
      Files.delete(part);
      throw new Card.BadLog(log.name(), "it did not arrive as it is on the card");
    }
    Files.move(part, copy, ATOMIC_MOVE);
    progress.at(log, log.size());
  }

  /** Whether the file holds the log, or its first bytes. */
  private boolean isStartOf(Entry log, Path file) throws IOException {
    long bytes = Files.size(file);
    if (bytes > log.size()) {
      return false;
    }
    String here = hash(file);
    return (bytes == log.size() && here.equals(log.sha256()))
        || here.equals(card.hash(log.name(), bytes));
  }

  private static String hash(Path file) throws IOException {
    return Sha256.of(file, Files.size(file), () -> true);
  }
}

package dpss.onboard.io.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The logs on an aircraft's card, and which of them a ground station has. A receipt beside a log
 * holds the size and the hash of the copy that was confirmed.
 */
public final class LogShelf {
  private static final Pattern LOG_NAME = Pattern.compile("uav-\\d{1,4}(\\.\\d{1,6})?\\.mcap");
  private static final String RECEIPT = ".fetched";
  private static final int MAX_RECEIPT_BYTES = 100;

  /** So many entries fit into one message. */
  private static final int PAGE = 200;

  private final Path folder;
  private final Predicate<Path> open;
  private final BooleanSupplier onGround;

  /** {@code open} says whether a log is still being written. */
  public LogShelf(Path folder, Predicate<Path> open, BooleanSupplier onGround) {
    this.folder = folder;
    this.open = open;
    this.onGround = onGround;
  }

  /** Whether this is a name that our logs have. No such name leads out of its folder. */
  public static boolean isLogName(String name) {
    return LOG_NAME.matcher(name).matches();
  }

  boolean onGround() {
    return onGround.getAsBoolean();
  }

  /** The next logs in the order of their names; none once {@code name} is the last. */
  List<LogReply.Entry> listAfter(String name) throws IOException {
    List<LogReply.Entry> entries = new ArrayList<>();
    for (String next : names().stream().filter(n -> n.compareTo(name) > 0).limit(PAGE).toList()) {
      Path log = folder.resolve(next);
      entries.add(new LogReply.Entry(next, Files.size(log), open.test(log), confirmedHash(log)));
    }
    return entries;
  }

  /** The log of that name. Nothing else is ever found, not even through a link. */
  Path find(String name) throws NoSuchFileException {
    if (!isLog(name)) {
      throw new NoSuchFileException(name);
    }
    return folder.resolve(name);
  }

  String hash(Path log, long bytes) throws IOException {
    return Sha256.of(log, bytes, onGround);
  }

  /** Notes that a station has this copy, if it is all of a finished log. */
  void confirm(Path log, long bytes, String sha256) throws IOException {
    if (open.test(log) || Files.size(log) != bytes || !hash(log, bytes).equals(sha256)) {
      throw new IOException("the copy is not the whole log");
    }
    Files.writeString(receipt(log), bytes + " " + sha256 + "\n");
  }

  /** Deletes logs that a station has, the oldest first, until {@code roomy} says yes. */
  void makeRoom(BooleanSupplier roomy) throws IOException {
    if (roomy.getAsBoolean()) {
      return;
    }
    List<Path> oldestFirst =
        names().stream()
            .map(folder::resolve)
            .sorted(Comparator.comparingLong(log -> log.toFile().lastModified()))
            .toList();
    for (Path log : oldestFirst) {
      String confirmed = roomy.getAsBoolean() ? null : confirmedHash(log);
      if (confirmed != null) {
        // A later log may have taken the name of one that was deleted by hand.
        if (hash(log, Files.size(log)).equals(confirmed)) {
          Files.delete(log);
        }
        Files.delete(receipt(log));
      }
    }
  }

  private @Nullable String confirmedHash(Path log) throws IOException {
    Path receipt = receipt(log);
    if (open.test(log)
        || !Files.isRegularFile(receipt, NOFOLLOW_LINKS)
        || Files.size(receipt) > MAX_RECEIPT_BYTES) {
      return null;
    }
    String text = new String(Files.readAllBytes(receipt), UTF_8).strip();
    String size = Files.size(log) + " ";
    return text.matches(size + "[0-9a-f]{64}") ? text.substring(size.length()) : null;
  }

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).filter(this::isLog).sorted().toList();
    }
  }

  private boolean isLog(String name) {
    return isLogName(name) && Files.isRegularFile(folder.resolve(name), NOFOLLOW_LINKS);
  }

  private static Path receipt(Path log) {
    return log.resolveSibling(log.getFileName() + RECEIPT);
  }
}

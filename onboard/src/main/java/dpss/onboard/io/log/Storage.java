package dpss.onboard.io.log;

import dpss.onboard.io.fetch.LogServer;
import dpss.onboard.io.fetch.LogShelf;
import dpss.onboard.io.mqtt.Broker;
import dpss.onboard.io.mqtt.Topics;
import dpss.onboard.port.log.FlightMemory;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.LogSink;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.time.Deadline;
import java.io.File;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What a flying UAV keeps on its card: the log, and what a restart must know. No method waits for
 * the disk in flight.
 */
public final class Storage implements AutoCloseable {
  /** At least eight hours of log. */
  private static final long NEEDED_BYTES = 100_000_000;

  /** How often the free space is looked at, on the ground. */
  private static final double LOOK_S = 1;

  /** A loop that has not said where it is for this long may be in the air. */
  private static final double ON_GROUND_S = 3;

  private final Path folder;
  private final int uav;
  private final QueuedLog log;
  private final MemoryFile memory;

  private volatile Deadline onGroundUntil = Deadline.in(0);
  private volatile @Nullable Path openLog;
  private @Nullable LogServer server;
  private @Nullable String diskTrouble;
  private Deadline nextLook = Deadline.in(0);

  public Storage(Path folder, int uav) {
    this.folder = folder;
    this.uav = uav;
    memory = new MemoryFile(folder, uav);
    log = QueuedLog.over(new OpenedLate());
  }

  public LogSink log() {
    return log;
  }

  /** Lets a ground station fetch the logs whenever the UAV is on the ground, from now on. */
  public void serve(Broker broker, Topics topics) {
    LogShelf shelf =
        new LogShelf(folder, file -> file.equals(openLog), () -> !onGroundUntil.passed());
    BooleanSupplier roomy = () -> folder.toFile().getUsableSpace() >= 2 * NEEDED_BYTES;
    server = LogServer.start(shelf, roomy, broker, topics, uav);
  }

  /** Why a flight should not start with its log in {@code folder}; null if it can. */
  public static @Nullable String problem(Path folder) {
    File directory = folder.toFile();
    if (!(directory.isDirectory() || directory.mkdirs()) || !directory.canWrite()) {
      return "logs cannot be written in "
          + folder
          + ". Make it a folder of the user that this program runs as, or give another log_dir.";
    }
    long freeBytes = directory.getUsableSpace();
    return freeBytes >= NEEDED_BYTES
        ? null
        : Text.format(
            "%s has only %d MB free of the %d MB that a flight needs. Run 'dpss fetch': logs"
                + " that have been fetched are deleted to make room.",
            folder, freeBytes / 1_000_000, NEEDED_BYTES / 1_000_000);
  }

  /** What is wrong now. Only on the ground is the disk itself asked, as that can take long. */
  public @Nullable String trouble(boolean inFlight) {
    onGroundUntil = Deadline.in(inFlight ? 0 : ON_GROUND_S);
    String losing = log.trouble();
    if (losing != null) {
      return "the log is losing records: " + losing + ".";
    }
    if (inFlight) {
      return memory.trouble();
    }
    if (nextLook.passed()) {
      nextLook = Deadline.in(LOOK_S);
      diskTrouble = problem(folder);
    }
    return diskTrouble;
  }

  /** What an earlier start left; null if there is nothing readable. */
  public @Nullable FlightMemory recall() {
    return memory.read();
  }

  public void remember(FlightMemory latest) {
    memory.write(latest);
  }

  @Override
  public void close() {
    memory.close();
    log.close();
    if (server != null) {
      server.close();
    }
  }

  /** A program that is restarted in the air must fly even if it cannot open a log yet. */
  private final class OpenedLate implements LogSink {
    private @Nullable LogFile file;

    @Override
    public void write(LogRecord record) {
      if (file == null) {
        file = LogFile.ofUav(folder, uav);
        openLog = file.path();
      }
      file.write(record);
    }

    @Override
    public void flush() {
      if (file != null) {
        file.flush();
      }
    }

    @Override
    public void close() {
      if (file != null) {
        file.close();
      }
    }
  }
}

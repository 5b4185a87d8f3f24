package dpss.onboard.io.log;

import static java.util.concurrent.TimeUnit.SECONDS;

import dpss.onboard.error.BadInputException;
import dpss.onboard.error.IoErrors;
import dpss.onboard.port.log.FlightMemory;
import dpss.onboard.support.json.Json;
import dpss.onboard.support.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import org.jspecify.annotations.Nullable;

/** The file from which a restarted program learns where its flight stood. */
final class MemoryFile implements AutoCloseable {
  private static final long CLOSE_WAIT_S = 2;

  private final Path folder;
  private final Path file;

  /** It keeps only the newest state waiting, so a slow card delays no tick. */
  private final ExecutorService writer =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          SECONDS,
          new ArrayBlockingQueue<>(1),
          new ThreadPoolExecutor.DiscardOldestPolicy());

  private volatile @Nullable String trouble;

  MemoryFile(Path folder, int uav) {
    this.folder = folder;
    file = folder.resolve("uav-" + uav + ".state");
  }

  /** Null if there is nothing readable. */
  @Nullable FlightMemory read() {
    try {
      return Json.read(TextFiles.read(file, 1), FlightMemory.class);
    } catch (BadInputException | Json.MalformedException e) {
      return null;
    }
  }

  /** Returns at once. */
  void write(FlightMemory memory) {
    writer.execute(() -> replace(memory));
  }

  /** Why the last write failed; null if it did not. */
  @Nullable String trouble() {
    return trouble;
  }

  private void replace(FlightMemory memory) {
    Path fresh = folder.resolve(file.getFileName() + ".new");
    try {
      Files.createDirectories(folder);
      Files.write(fresh, Json.writeBytes(memory));
      Files.move(fresh, file, StandardCopyOption.ATOMIC_MOVE);
      trouble = null;
    } catch (IOException e) {
      trouble =
          "its state cannot be saved, so a restart would act on an old one: "
              + IoErrors.reason(e)
              + ".";
    }
  }

  /** Waits for the last state, which the program's exit would otherwise lose. */
  @Override
  public void close() {
    writer.shutdown();
    try {
      writer.awaitTermination(CLOSE_WAIT_S, SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}

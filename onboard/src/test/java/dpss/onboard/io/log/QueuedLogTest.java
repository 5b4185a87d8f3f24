package dpss.onboard.io.log;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.onboard.error.NotReadyException;
import dpss.onboard.port.log.Gap;
import dpss.onboard.port.log.Header;
import dpss.onboard.port.log.Identity;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.LogSink;
import dpss.onboard.port.log.Tick;
import dpss.onboard.support.time.Waits;
import dpss.testing.Await;
import dpss.testing.Missions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueuedLogTest {
  private final List<LogRecord> written = Collections.synchronizedList(new ArrayList<>());

  private static Tick tick(long number) {
    return new Tick(number, number, null, null, null);
  }

  @Test
  void aStalledDiskNeverBlocksTheLoopAndTheGapIsRecorded() throws Exception {
    CountDownLatch disk = new CountDownLatch(1);
    QueuedLog log =
        QueuedLog.over(record -> written.add(Waits.await(disk, 60_000) ? record : null));
    int ticks = QueuedLog.CAPACITY + 100;
    IntStream.range(0, ticks).forEach(number -> log.write(tick(number)));
    assertThat(log.trouble()).contains("too slow");
    disk.countDown();
    Await.until("the queue has drained", () -> written.size() >= QueuedLog.CAPACITY);
    log.write(tick(ticks));
    log.close();
    int kept = written.size() - 2;
    assertThat(written.subList(kept - 1, kept + 2))
        .containsExactly(
            tick(kept - 1), new Gap(kept, ticks - 1, "the disk was too slow"), tick(ticks));
  }

  @Test
  void whatAFullDiskRefusesIsRecordedAsAGapAndTheHeaderIsKept() {
    Header header = Header.of(0, Missions.line(1).plan(), new Identity(0, "b", "boot", null), "c");
    AtomicInteger refusals = new AtomicInteger(3);
    LogSink disk =
        record -> {
          if (refusals.getAndDecrement() > 0) {
            throw new NotReadyException("full");
          }
          written.add(record);
        };
    try (QueuedLog log = QueuedLog.over(disk)) {
      Stream.of(header, tick(1), tick(2), tick(3)).forEach(log::write);
    }
    assertThat(written)
        .containsExactly(header, new Gap(0, 2, "the disk was full or failing"), tick(3));
  }

  @Test
  void aRestartStartsANewFile(@TempDir Path folder) {
    try (LogFile first = LogFile.ofUav(folder, 4);
        LogFile second = LogFile.ofUav(folder, 4)) {
      assertThat(List.of(first.path(), second.path()))
          .containsExactly(folder.resolve("uav-4.mcap"), folder.resolve("uav-4.2.mcap"));
    }
  }
}

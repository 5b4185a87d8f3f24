package dpss.onboard.io.log;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.onboard.port.log.Tick;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchedLogTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 5, 10, 50})
  void theLastTickOfEachSecondReachesTheFileAtAnyRate(int tickHz, @TempDir Path folder) {
    LogFile file = LogFile.ofUav(folder, 0);
    File onDisk = file.path().toFile();
    List<Integer> ticksFlownAtWrites = new ArrayList<>();
    try (BatchedLog log = new BatchedLog(file, tickHz)) {
      for (int tick = 0; tick < 3 * tickHz; tick++) {
        long bytesBefore = onDisk.length();
        log.write(new Tick(tick * 1_000_000L / tickHz, tick, null, null, null));
        if (onDisk.length() > bytesBefore) {
          ticksFlownAtWrites.add(tick + 1);
        }
      }
    }
    assertThat(ticksFlownAtWrites).containsExactly(tickHz, 2 * tickHz, 3 * tickHz);
  }
}

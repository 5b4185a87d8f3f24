package dpss.onboard.io.log;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.onboard.port.log.FlightMemory;
import dpss.onboard.support.json.JsonValue;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemoryFileTest {
  private record State(int stage) {}

  @Test
  void theLastStateIsOnTheCardOnceItIsClosed(@TempDir Path folder) {
    try (MemoryFile file = new MemoryFile(folder, 3)) {
      for (int stage = 1; stage <= 20; stage++) {
        file.write(
            new FlightMemory(stage, "supervisor", "mission", null, JsonValue.of(new State(stage))));
      }
    }
    try (MemoryFile restarted = new MemoryFile(folder, 3)) {
      assertThat(restarted.read().state().as(State.class)).isEqualTo(new State(20));
    }
  }
}

package dpss.ground.replay.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dpss.onboard.error.BadInputException;
import dpss.onboard.mission.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BenchFaultsTest {
  @TempDir Path folder;

  private List<Fault> read() {
    return BenchFaults.beside(List.of(folder.resolve("uav-0.mcap")));
  }

  @Test
  void faultsComeBackInOrderOfTimeAndALastingOneStillLasts() throws IOException {
    Fault lasting =
        new Fault(
            40, Fault.Kind.SENSOR_DEAD, 1, Double.POSITIVE_INFINITY, Fault.Inputs.LEFT, null, null);
    Fault brief = new Fault(5, Fault.Kind.LOOP_STALL, 0, 2, Fault.Inputs.BOTH, null, null);
    assertThat(read()).isNull();
    BenchFaults.write(folder, List.of(lasting, brief));
    assertThat(read()).containsExactly(brief, lasting);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[]",
        "{}",
        "{\"faults\": [null]}",
        "{\"faults\": [{\"at_s\": 1, \"kind\": \"gremlins\", \"uav\": 0, \"inputs\": \"both\"}]}",
        "{\"faults\": [{\"at_s\": 1, \"kind\": \"uav-lo"
      })
  void aDamagedFileIsNamedWithTheRemedy(String text) throws IOException {
    Files.writeString(folder.resolve(BenchFaults.FILE), text);
    assertThatThrownBy(this::read)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(BenchFaults.FILE, "move it away");
  }
}

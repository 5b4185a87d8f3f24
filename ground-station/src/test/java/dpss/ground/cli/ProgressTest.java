package dpss.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final StringWriter err = new StringWriter();
  private double nowS;
  private final Progress progress =
      new Progress(new PrintWriter(err), 100, done -> (int) done + " of 100", () -> nowS);

  private void workAt(double secondsEach, int from, int to) {
    for (int done = from + 1; done <= to; done++) {
      nowS += secondsEach;
      progress.reached(done);
    }
  }

  private List<String> lines() {
    return err.toString().lines().map(String::strip).toList();
  }

  @Test
  void aQuickJobPrintsNothing() {
    workAt(0.01, 0, 100);
    assertThat(lines()).isEmpty();
  }

  @Test
  void eachTenthSaysHowLongTheRestWillTake() {
    workAt(0.5, 0, 100);
    assertThat(lines())
        .hasSize(9)
        .startsWith("10 of 100, about 45 s left")
        .endsWith("90 of 100, about 5 s left");
  }

  @Test
  void aSlowJobDoesNotWaitForATenth() {
    workAt(120, 0, 60);
    assertThat(lines())
        .startsWith("1 of 100, about 3 h 18 min left")
        .endsWith("60 of 100, about 80 min left");
  }

  @Test
  void aSlowBeginningIsForgotten() {
    workAt(1, 0, 10);
    workAt(0.25, 10, 20);
    assertThat(lines()).containsExactly("10 of 100, about 90 s left", "20 of 100, about 20 s left");
  }

  @Test
  void neitherAWaitNorWorkFromBeforeTheStartCountsForThePace() {
    nowS = 1_000;
    progress.startAt(50);
    workAt(1, 50, 60);
    assertThat(lines()).containsExactly("60 of 100, about 40 s left");
  }
}

package dpss.ground.replay.recording.ticks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagedRowsTest {
  private static final int ROWS = 10_000;

  @ParameterizedTest
  @ValueSource(longs = {0, 50_000, 1_000_000})
  void twoTablesGiveBackTheirRowsHoweverFewFitOnTheHeap(long heapBytes) {
    Pages memory = new Pages(heapBytes);
    PagedRows one = new PagedRows(memory, 2);
    PagedRows other = new PagedRows(memory, 2);
    for (int row = 0; row < ROWS; row++) {
      one.addRow(10L * row);
      one.setInLastRow(1, -row);
      other.addRow(row);
    }
    SplittableRandom random = new SplittableRandom(1);
    for (int row : random.ints(2_000, 0, ROWS).toArray()) {
      assertThat(one.get(row, 1)).isEqualTo(-row);
      assertThat(other.get(row, 0)).isEqualTo(row);
      assertThat(one.lastWhere(first -> first <= 10L * row + 5)).isEqualTo(row);
    }
    assertThat(one.lastWhere(first -> first < 0)).isEqualTo(-1);
    assertThat(one.lastWhere(first -> true)).isEqualTo(ROWS - 1);
  }
}

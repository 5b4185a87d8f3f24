package dpss.ground.replay.recording.ticks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.LongBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PagesTest {
  @Test
  void pagesBeyondTheBudgetLeaveTheHeapAndDoNotOverlap() {
    int words = 700_000;
    Pages memory = new Pages((long) words * Long.BYTES);
    List<LongBuffer> pages =
        IntStream.range(0, 5)
            .mapToObj(page -> memory.next(words).put(0, page).put(words - 1, -page))
            .toList();
    assertThat(pages)
        .extracting(LongBuffer::isDirect)
        .containsExactly(false, true, true, true, true);
    assertThat(pages).extracting(page -> page.get(0)).containsExactly(0L, 1L, 2L, 3L, 4L);
    assertThat(pages)
        .extracting(page -> page.get(words - 1))
        .containsExactly(0L, -1L, -2L, -3L, -4L);
  }
}

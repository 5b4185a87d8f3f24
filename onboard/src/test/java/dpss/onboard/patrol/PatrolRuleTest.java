package dpss.onboard.patrol;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.onboard.geo.Span;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatrolRuleTest {
  private static final Span SEGMENT = new Span(200, 400);

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "flies on alone inside its segment, 1, false, 300, false, false, 1, false",
    "flies through its boundary alone, 1, false, 450, false, false, 1, false",
    "remembers a meeting inside its segment, 1, false, 300, true, false, 1, true",
    "keeps the latch when the neighbour is out of range, 1, true, 399.9, false, false, 1, true",
    "turns at its boundary after a meeting, 1, true, 400, false, false, -1, false",
    "turns at once on a meeting beyond its boundary, 1, false, 450, true, false, -1, false",
    "does not turn at the boundary behind it, 1, true, 150, true, false, 1, true",
    "turns at its left boundary too, -1, true, 200, false, false, 1, false",
    "does not turn just short of it, -1, true, 200.1, false, false, -1, true",
    "always turns at an end, -1, false, 300, false, true, 1, false"
  })
  void step(
      String what,
      int direction,
      boolean met,
      double positionM,
      boolean ahead,
      boolean atEnd,
      int nextDirection,
      boolean nextMet) {
    assertThat(new PatrolRule(direction, met).step(positionM, SEGMENT, ahead, atEnd))
        .isEqualTo(new PatrolRule(nextDirection, nextMet));
  }

  @Test
  void neighboursWhoShareTheirEstimatesAgreeOnTheirBoundary() {
    Estimate left = new Estimate(-50, 2, 300, 0);
    Estimate right = new Estimate(100, 7, 950, 1);
    Span leftSegment = left.withNeighbour(1, right).segment();
    Span rightSegment = right.withNeighbour(-1, left).segment();
    assertThat(leftSegment).isEqualTo(new Span(350, 550));
    assertThat(rightSegment).isEqualTo(new Span(550, 750));
  }

  @Test
  void anEndHasNobodyBeyondIt() {
    Estimate wrong = new Estimate(-50, 2, 300, 4);
    assertThat(wrong.withEnd(-1, 10)).isEqualTo(new Estimate(10, 0, 300, 4));
    assertThat(wrong.withEnd(1, 900)).isEqualTo(new Estimate(-50, 2, 900, 0));
    assertThat(List.of(wrong.count(-1), wrong.count(1))).containsExactly(2, 4);
  }
}

package dpss.onboard.patrol;

import dpss.onboard.geo.Span;

/**
 * The local rule of DPSS: meet a neighbour, escort it to the shared boundary, reverse at an end.
 *
 * <p>The paper's UAVs stay together from a meeting to their boundary. Real ones drift apart, so the
 * meeting is remembered instead. A UAV that meets its neighbour inside its own segment flies on to
 * the boundary; one that meets it beyond turns at once, and so escorts it there.
 *
 * @param direction 1 towards the last point of the perimeter, -1 towards the first
 * @param met the latch: whether the neighbour ahead has been sensed since the last turn
 */
public record PatrolRule(int direction, boolean met) {
  /**
   * The state after one tick.
   *
   * @param positionM where the UAV would turn if it were told to now
   * @param segment its own segment
   * @param neighbourAhead whether it senses the neighbour on the side that it is heading for
   * @param atEnd whether it has reached the end of the perimeter on that side
   */
  public PatrolRule step(double positionM, Span segment, boolean neighbourAhead, boolean atEnd) {
    boolean hasMet = met || neighbourAhead;
    boolean atBoundary = direction * (positionM - segment.endM(direction)) >= 0;
    if (atEnd || (hasMet && atBoundary)) {
      return new PatrolRule(-direction, false);
    }
    return new PatrolRule(direction, hasMet);
  }
}

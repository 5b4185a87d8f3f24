package dpss.ground.replay;

import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Timed;
import dpss.onboard.geo.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A verdict with what a report draws beside it.
 *
 * @param reference the exact engine's tracks from the same start; empty if it has no run
 * @param waits how long each part of the perimeter waited for a visit, in the perimeter's order
 */
public record Judgement(
    Verdict verdict, Recording recording, List<ReferenceTrack> reference, List<Wait> waits) {

  /** One UAV's positions at its start, at each turn and at its end. It flies straight between. */
  public record ReferenceTrack(int uav, List<Timed<Double>> positionsM) {}

  /**
   * The longest that any point of {@code part} waited.
   *
   * @param settledS the same once the fleet had converged; null if it never did
   */
  public record Wait(Span part, double overallS, @Nullable Double settledS) {}
}

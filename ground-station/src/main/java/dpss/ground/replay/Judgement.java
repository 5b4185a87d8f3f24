package dpss.ground.replay;

import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Timed;
import java.util.List;

/**
 * A verdict with what a report draws beside it.
 *
 * @param reference the exact engine's tracks from the same start; empty if it has no run
 */
public record Judgement(
    Verdict verdict, Recording recording, List<ReferenceTrack> reference, WaitMap waits) {

  /** One UAV's positions at its start, at each turn and at its end. It flies straight between. */
  public record ReferenceTrack(int uav, List<Timed<Double>> positionsM) {}
}

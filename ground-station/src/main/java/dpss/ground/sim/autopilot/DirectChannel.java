package dpss.ground.sim.autopilot;

import dpss.onboard.io.mavlink.Frame;
import dpss.onboard.io.mavlink.FrameChannel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins a flight loop to an emulated autopilot in the same thread, with no wire between them. */
public final class DirectChannel implements FrameChannel {
  private static final int MAX_WAITING = 512;

  private final EmulatedAutopilot autopilot;
  private final Deque<Frame> waiting = new ArrayDeque<>();
  private boolean connected = true;

  public DirectChannel(EmulatedAutopilot autopilot) {
    this.autopilot = autopilot;
  }

  /** Lets the aircraft fly on. */
  public void fly(double durationS) {
    List<Frame> frames = autopilot.fly(durationS);
    waiting.addAll(connected ? frames : List.of());
    while (waiting.size() > MAX_WAITING) {
      waiting.remove();
    }
  }

  public void setConnected(boolean isConnected) {
    connected = isConnected;
  }

  @Override
  public @Nullable Frame receive() {
    return waiting.poll();
  }

  @Override
  public void send(List<Frame> frames) {
    if (connected) {
      frames.forEach(autopilot::hear);
    }
  }

  @Override
  public String describe() {
    return "the emulator";
  }
}

package dpss.onboard.io.mavlink;

import dpss.onboard.control.Pins;
import dpss.onboard.mission.Fleet;
import dpss.onboard.support.time.Pace;
import io.dronefleet.mavlink.common.NamedValueInt;
import io.dronefleet.mavlink.common.Timesync;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The link to an emulated autopilot, which can also set the emulated pins and give the loop its
 * clock. It ends each tick's messages with a TIMESYNC, and flies on once that is echoed.
 */
public final class EmulatorChannel implements FrameChannel {
  /** The name of the NAMED_VALUE_INT whose bit 0 is the left input and bit 1 the right. */
  public static final String PINS = "dpss_pins";

  private static final long IDLE_NS = 200_000_000;
  private static final int MAX_HELD = 512;

  private final WireChannel wire;
  private final Consumer<Pins> pins;
  private final Deque<Frame> held = new ArrayDeque<>();
  private final List<Frame> outgoing = new ArrayList<>();
  private boolean lockStep;
  private long tickNs = -1;

  public EmulatorChannel(WireChannel wire, Consumer<Pins> pins) {
    this.wire = wire;
    this.pins = pins;
  }

  /** The emulator's clock. Once {@code stopping}, the loop goes on ticking without it. */
  public Pace lockStep(Fleet fleet, BooleanSupplier stopping) {
    lockStep = true;
    return () -> {
      long beforeNs = tickNs;
      echo();
      while (tickNs == beforeNs) {
        Frame frame = wire.receive(IDLE_NS);
        if (frame == null && stopping.getAsBoolean()) {
          tickNs += 1_000 * fleet.tickTimeUs(1);
        } else if (frame == null) {
          echo();
        } else if (frame.message() instanceof Timesync marker) {
          tickNs = Math.max(tickNs, marker.ts1());
        } else if (held.size() < MAX_HELD) {
          held.add(frame);
        }
      }
      return new Pace.Beat(Math.max(0, tickNs / 1_000), 0);
    };
  }

  private void echo() {
    outgoing.add(
        new Frame(0, MavlinkAutopilot.COMPANION, Timesync.builder().tc1(1).ts1(tickNs).build()));
    wire.send(outgoing);
    outgoing.clear();
  }

  @Override
  public @Nullable Frame receive() {
    Frame frame = lockStep ? held.poll() : wire.receive();
    if (frame != null
        && frame.message() instanceof NamedValueInt value
        && PINS.equals(value.name())) {
      pins.accept(new Pins((value.value() & 1) != 0, (value.value() & 2) != 0, false));
    }
    return frame;
  }

  @Override
  public void send(List<Frame> frames) {
    if (lockStep) {
      outgoing.addAll(frames);
    } else {
      wire.send(frames);
    }
  }

  @Override
  public String describe() {
    return wire.describe();
  }
}

package dpss.onboard.bench;

import dpss.onboard.control.Outputs;
import dpss.onboard.io.mavlink.Frame;
import dpss.onboard.port.ground.Ack;
import dpss.onboard.port.log.FlightMemory;
import dpss.onboard.port.log.Status;
import dpss.onboard.port.radio.Beacon;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A program's answer to a {@link BenchInput}. */
public sealed interface BenchOutput {

  /** What the rule alone has decided. */
  record Decision(Outputs outputs) implements BenchOutput {}

  /**
   * All that the flight program has sent out in one tick.
   *
   * @param boot the number of the {@link FlightSense.Boot} that is running
   * @param memory what it has written to its card, if it has
   */
  record Sent(
      int boot,
      List<Frame> mavlink,
      List<Beacon> beacons,
      List<Ack> acks,
      @Nullable Status status,
      @Nullable FlightMemory memory)
      implements BenchOutput {

    /** This and what was sent in a later tick, as if it were all sent at once. */
    public Sent andThen(Sent later) {
      return new Sent(
          later.boot,
          join(mavlink, later.mavlink),
          join(beacons, later.beacons),
          join(acks, later.acks),
          later.status != null ? later.status : status,
          later.memory != null ? later.memory : memory);
    }

    /** Nearly always there is nothing earlier, and then nothing is copied. */
    static <T> List<T> join(List<T> earlier, List<T> more) {
      return earlier.isEmpty() ? more : Stream.concat(earlier.stream(), more.stream()).toList();
    }
  }
}

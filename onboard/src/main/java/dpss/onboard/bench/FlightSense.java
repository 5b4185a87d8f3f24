package dpss.onboard.bench;

import dpss.onboard.control.Pins;
import dpss.onboard.io.mavlink.Frame;
import dpss.onboard.patrol.Estimate;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.FlightMemory;
import dpss.onboard.port.radio.Beacon;
import dpss.onboard.support.time.Pace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that reaches the flight program of one aircraft in one tick.
 *
 * @param beat the board's own clock, which counts from its boot
 * @param boot given until the program has answered once
 * @param mavlink from its autopilot
 */
public record FlightSense(
    long tick,
    Pace.Beat beat,
    @Nullable Boot boot,
    List<Frame> mavlink,
    Pins pins,
    List<Beacon> beacons,
    List<Order> orders,
    boolean brokerUp)
    implements BenchInput {

  /**
   * What the program finds as it starts.
   *
   * @param number differs for each start on this aircraft
   * @param memory what an earlier start left on the card
   * @param firstEstimate what it believes as it begins the rule, under Algorithm B
   */
  public record Boot(
      int number,
      double padHeightM,
      @Nullable FlightMemory memory,
      @Nullable Estimate firstEstimate) {}

  /** The same, for a program whose answers are that far behind in a real-time run. */
  public FlightSense late(long latenessUs) {
    return new FlightSense(
        tick,
        new Pace.Beat(beat.timeUs(), latenessUs),
        boot,
        mavlink,
        pins,
        beacons,
        orders,
        brokerUp);
  }

  /** The same, with the pins as they were really read. */
  FlightSense withPins(Pins read) {
    return new FlightSense(tick, beat, boot, mavlink, read, beacons, orders, brokerUp);
  }
}

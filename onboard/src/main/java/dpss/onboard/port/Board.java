package dpss.onboard.port;

import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.ground.Ack;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.FlightMemory;
import dpss.onboard.port.log.LogSink;
import dpss.onboard.port.log.Status;
import dpss.onboard.port.radio.Radio;
import java.time.InstantSource;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that the flight loop is plugged into.
 *
 * @param storage says what is wrong with the log, or null; it is told whether the UAV is in flight
 * @param memory keeps what a restart must know, without waiting
 * @param led is told whether to shine
 * @param wallClock goes into the status for people to read; nothing is decided by it
 */
public record Board(
    Autopilot autopilot,
    ProximityPins pins,
    Radio radio,
    Ground ground,
    LogSink log,
    Function<Boolean, @Nullable String> storage,
    Consumer<FlightMemory> memory,
    Consumer<Boolean> led,
    InstantSource wallClock) {

  /** The port to the ground station. No method ever waits. */
  public interface Ground {
    /** Null if the broker can be reached, and otherwise why not. */
    @Nullable String trouble();

    @Nullable Order nextOrder();

    void send(Ack ack);

    void send(Status status);
  }
}

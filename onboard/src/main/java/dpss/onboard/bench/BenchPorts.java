package dpss.onboard.bench;

import static dpss.onboard.bench.BenchOutput.Sent.join;

import dpss.onboard.control.Pins;
import dpss.onboard.io.mavlink.Frame;
import dpss.onboard.io.mavlink.FrameChannel;
import dpss.onboard.io.mavlink.MavlinkAutopilot;
import dpss.onboard.io.mavlink.MavlinkTap;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.Board;
import dpss.onboard.port.ProximityPins;
import dpss.onboard.port.ground.Ack;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.FlightMemory;
import dpss.onboard.port.log.LogSink;
import dpss.onboard.port.log.Status;
import dpss.onboard.port.radio.Beacon;
import dpss.onboard.port.radio.Radio;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ports of a board on the bench: they hand over one tick's input, and collect what is sent. */
final class BenchPorts {
  private final Deque<Frame> mavlinkIn = new ArrayDeque<>();
  private final Deque<Order> orders = new ArrayDeque<>();
  private Pins pins = Pins.QUIET;
  private List<Beacon> beaconsIn = List.of();
  private boolean brokerUp;
  private long timeUs;

  private List<Frame> mavlinkOut = List.of();
  private List<Beacon> beaconsOut = List.of();
  private List<Ack> acks = List.of();
  private @Nullable Status status;
  private @Nullable FlightMemory memory;

  /** Its wall clock counts from 1970, as that of a Pi which has never seen a network does. */
  Board board(Mission mission, LogSink log, boolean keepsMavlink) {
    FrameChannel wire = new AutopilotPort();
    MavlinkTap tap = keepsMavlink ? new MavlinkTap(wire, log) : null;
    return new Board(
        new MavlinkAutopilot(tap == null ? wire : tap, null),
        new PinsPort(),
        mission.proximity().usesBeacons() ? new RadioPort() : Radio.SILENT,
        new GroundPort(),
        tap == null ? log : tap.log(),
        flying -> null,
        kept -> memory = kept,
        shines -> {},
        () -> Instant.ofEpochMilli(timeUs / 1_000));
  }

  void receive(FlightSense sense) {
    mavlinkIn.addAll(sense.mavlink());
    orders.addAll(sense.orders());
    pins = sense.pins();
    beaconsIn = sense.beacons();
    brokerUp = sense.brokerUp();
    timeUs = sense.beat().timeUs();
  }

  BenchOutput.Sent takeSent(int boot) {
    BenchOutput.Sent sent =
        new BenchOutput.Sent(boot, mavlinkOut, beaconsOut, acks, status, memory);
    mavlinkOut = List.of();
    beaconsOut = List.of();
    acks = List.of();
    status = null;
    memory = null;
    return sent;
  }

  private final class AutopilotPort implements FrameChannel {
    @Override
    public @Nullable Frame receive() {
      return mavlinkIn.poll();
    }

    @Override
    public void send(List<Frame> frames) {
      mavlinkOut = join(mavlinkOut, List.copyOf(frames));
    }

    @Override
    public String describe() {
      return "the bench";
    }
  }

  private final class PinsPort implements ProximityPins {
    @Override
    public Pins read() {
      return pins;
    }

    @Override
    public void close() {}
  }

  private final class RadioPort implements Radio {
    @Override
    public List<Beacon> receive() {
      List<Beacon> arrived = beaconsIn;
      beaconsIn = List.of();
      return arrived;
    }

    @Override
    public void send(Beacon beacon) {
      beaconsOut = join(beaconsOut, List.of(beacon));
    }
  }

  private final class GroundPort implements Board.Ground {
    @Override
    public @Nullable String trouble() {
      return brokerUp ? null : "a simulated fault has cut it off";
    }

    @Override
    public @Nullable Order nextOrder() {
      return orders.poll();
    }

    @Override
    public void send(Ack ack) {
      acks = join(acks, List.of(ack));
    }

    @Override
    public void send(Status latest) {
      status = latest;
    }
  }
}

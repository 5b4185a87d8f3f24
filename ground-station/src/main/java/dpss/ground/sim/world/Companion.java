package dpss.ground.sim.world;

import dpss.onboard.bench.BenchOutput;
import dpss.onboard.bench.FlightSense;
import dpss.onboard.control.Pins;
import dpss.onboard.io.mavlink.Frame;
import dpss.onboard.mission.Fleet;
import dpss.onboard.patrol.Estimate;
import dpss.onboard.port.ground.Ack;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.FlightMemory;
import dpss.onboard.port.log.Status;
import dpss.onboard.port.radio.Beacon;
import dpss.onboard.support.time.Pace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The computer on an aircraft, as far as the world knows it: what waits in its buffers, what is on
 * its card, and what its program last said.
 */
public final class Companion {
  /**
   * As on a real board, the oldest give way when a stalled program leaves more than this unread.
   */
  private static final int BUFFERED = 512;

  private static final int ORDERS_REMEMBERED = 32;

  private final Fleet fleet;
  private final double padHeightM;
  private final Deque<Order> delivered = new ArrayDeque<>();
  private List<Frame> mavlink = new ArrayList<>();
  private List<Beacon> beacons = new ArrayList<>();
  private List<Order> orders = new ArrayList<>();
  private @Nullable Estimate firstEstimate;
  private @Nullable FlightMemory card;

  /** Negative while it is off. */
  private long bootTick = -1;

  private long lastTick;
  private boolean answered;
  private @Nullable Status status;
  private List<Answer> answers = List.of();

  /** The program's answer to an order. */
  public record Answer(Order order, Ack ack) {}

  Companion(Fleet fleet, double padHeightM, @Nullable Estimate firstEstimate) {
    this.fleet = fleet;
    this.padHeightM = padHeightM;
    this.firstEstimate = firstEstimate;
  }

  /** Null until this start of its program has sent one. */
  public @Nullable Status status() {
    return status;
  }

  /** Those given in the last tick. */
  public List<Answer> answers() {
    return answers;
  }

  /** It boots again as soon as no fault keeps it off. */
  public void switchOff() {
    bootTick = -1;
    status = null;
    mavlink.clear();
    beacons.clear();
    orders.clear();
  }

  void receive(List<Frame> frames) {
    for (Frame frame : frames) {
      buffer(mavlink, frame);
    }
  }

  void receive(Beacon beacon) {
    buffer(beacons, beacon);
  }

  void receive(Order order) {
    buffer(orders, order);
    if (delivered.size() == ORDERS_REMEMBERED) {
      delivered.remove();
    }
    delivered.add(order);
  }

  private static <T> void buffer(List<T> waiting, T next) {
    if (waiting.size() == BUFFERED) {
      waiting.remove(0);
    }
    waiting.add(next);
  }

  /** Hands its program all that has been waiting. */
  FlightSense sense(long tick, Pins pins, boolean brokerUp) {
    if (bootTick < 0) {
      bootTick = tick;
      lastTick = tick - 1;
      answered = false;
    }
    Pace.Beat beat =
        new Pace.Beat(fleet.tickTimeUs(tick - bootTick), fleet.tickTimeUs(tick - lastTick - 1));
    FlightSense.Boot boot =
        answered ? null : new FlightSense.Boot((int) bootTick, padHeightM, card, firstEstimate);
    FlightSense sense = new FlightSense(tick, beat, boot, mavlink, pins, beacons, orders, brokerUp);
    lastTick = tick;
    mavlink = new ArrayList<>();
    beacons = new ArrayList<>(fleet.uavs());
    orders = new ArrayList<>();
    return sense;
  }

  /** Takes note of what its program sent in this tick, if it did. */
  void note(BenchOutput.@Nullable Sent sent) {
    answers = List.of();
    if (sent == null || sent.boot() != bootTick) {
      return;
    }
    answered = true;
    card = sent.memory() != null ? sent.memory() : card;
    status = sent.status() != null ? sent.status() : status;
    firstEstimate = status != null && status.outputs() != null ? null : firstEstimate;
    if (!sent.acks().isEmpty()) {
      answers = sent.acks().stream().flatMap(this::matched).toList();
    }
  }

  private Stream<Answer> matched(Ack ack) {
    return delivered.stream()
        .filter(order -> order.id().equals(ack.id()))
        .limit(1)
        .map(order -> new Answer(order, ack));
  }
}

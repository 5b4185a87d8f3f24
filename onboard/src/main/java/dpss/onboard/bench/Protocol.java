package dpss.onboard.bench;

import static java.util.Objects.requireNonNullElse;

import dpss.onboard.control.Outputs;
import dpss.onboard.control.Pins;
import dpss.onboard.control.SensorHealth;
import dpss.onboard.geo.Folds;
import dpss.onboard.io.fetch.LogPiece;
import dpss.onboard.io.mavlink.Codec;
import dpss.onboard.io.mavlink.Frame;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.patrol.Estimate;
import dpss.onboard.patrol.Phase;
import dpss.onboard.port.ground.Ack;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.FlightMemory;
import dpss.onboard.port.log.Status;
import dpss.onboard.port.radio.Beacon;
import dpss.onboard.support.time.Pace;
import java.io.ByteArrayOutputStream;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The messages between the HIL bench and a UAV's program, named as the last level of their topics.
 */
public final class Protocol {
  public static final String HELLO = "hello";
  public static final String WELCOME = "welcome";
  public static final String STEP = "step";
  public static final String ANSWER = "answer";
  public static final String FLIGHT_STEP = "flight-step";
  public static final String FLIGHT_ANSWER = "flight-answer";
  public static final String FETCH = "fetch";
  public static final String LOG = "log";
  public static final String END = "end";

  private Protocol() {}

  /**
   * A program offers to fly; it repeats this until it is welcomed.
   *
   * @param fingerprint of its mission; one that reads no mission file leaves it out
   * @param runId given only by a program that was started for one particular run
   * @param hasLog whether it keeps a log that can be fetched; otherwise the bench keeps one for it
   * @param fliesWholeFlights whether it answers a {@link FlightStep}
   */
  public record Hello(
      String bootId,
      String controller,
      @Nullable String fingerprint,
      @Nullable String runId,
      @Nullable Boolean hasLog,
      @Nullable Boolean fliesWholeFlights) {}

  /** The answer to a {@link Hello}, repeated each second while that UAV gets no steps. */
  public record Welcome(
      String bootId, String runId, boolean realtime, Briefing briefing, @Nullable String refusal) {}

  /** What a controller of Algorithm A needs of the mission, so that it need not read the file. */
  public record Briefing(
      int uavs,
      double perimeterM,
      double speedMps,
      int tickHz,
      double brakingM,
      @Nullable Double meetingM,
      List<Folds.BlindZone> blindZones) {
    public static Briefing of(PatrolPlan plan) {
      Fleet fleet = plan.mission().fleet();
      return new Briefing(
          fleet.uavs(),
          plan.mission().perimeter().lengthM(),
          fleet.speedMps(),
          fleet.tickHz(),
          plan.envelope().brakingM(fleet.speedMps()),
          plan.beaconReachM(),
          plan.folds().blindZones().stream().limit(500).toList());
    }
  }

  /**
   * One tick. It is repeated until it is answered.
   *
   * @param flush whether to write the log out before answering, as a fault may kill the program
   *     next
   */
  public record Step(String runId, Sense sense, @Nullable Boolean flush) {}

  /** A decision. Only the direction and the velocity must be given. */
  public record Answer(
      String bootId,
      long tick,
      int direction,
      double velocityMps,
      @Nullable Phase phase,
      @Nullable SensorHealth leftSensor,
      @Nullable SensorHealth rightSensor,
      @Nullable Estimate estimate) {
    public Answer {
      if (Math.abs(direction) != 1 || !Double.isFinite(velocityMps)) {
        throw new IllegalArgumentException("a direction is 1 or -1, and a velocity is finite");
      }
    }

    /** What is as usual is left out: this is written and read for every UAV in every tick. */
    static Answer of(String bootId, long tick, Outputs outputs) {
      return new Answer(
          bootId,
          tick,
          outputs.direction(),
          outputs.velocityMps(),
          unless(Phase.PATROLLING, outputs.phase()),
          unless(SensorHealth.OK, outputs.leftSensor()),
          unless(SensorHealth.OK, outputs.rightSensor()),
          outputs.estimate());
    }

    private static <T> @Nullable T unless(T usual, T value) {
      return value.equals(usual) ? null : value;
    }

    public Outputs outputs() {
      return new Outputs(
          direction,
          velocityMps,
          requireNonNullElse(phase, Phase.PATROLLING),
          requireNonNullElse(leftSensor, SensorHealth.OK),
          requireNonNullElse(rightSensor, SensorHealth.OK),
          estimate);
    }
  }

  /** A {@link Step} of a whole flight: a {@link FlightSense}, with its MAVLink bytes in Base64. */
  public record FlightStep(
      String runId,
      long tick,
      Pace.Beat beat,
      FlightSense.@Nullable Boot boot,
      String mavlink,
      Pins pins,
      List<Beacon> beacons,
      List<Order> orders,
      boolean brokerUp,
      @Nullable Boolean flush) {

    public static FlightStep of(
        String runId, FlightSense sense, Codec codec, @Nullable Boolean flush) {
      return new FlightStep(
          runId,
          sense.tick(),
          sense.beat(),
          sense.boot(),
          encode(sense.mavlink(), codec),
          sense.pins(),
          sense.beacons(),
          sense.orders(),
          sense.brokerUp(),
          flush);
    }

    FlightSense sense(Codec codec) {
      return new FlightSense(
          tick, beat, boot, decode(mavlink, codec), pins, beacons, orders, brokerUp);
    }
  }

  /** The answer to a {@link FlightStep}: a {@link BenchOutput.Sent}, in the same way. */
  public record FlightAnswer(
      String bootId,
      long tick,
      int boot,
      String mavlink,
      List<Beacon> beacons,
      List<Ack> acks,
      @Nullable Status status,
      @Nullable FlightMemory memory) {

    static FlightAnswer of(String bootId, long tick, BenchOutput.Sent sent, Codec codec) {
      return new FlightAnswer(
          bootId,
          tick,
          sent.boot(),
          encode(sent.mavlink(), codec),
          sent.beacons(),
          sent.acks(),
          sent.status(),
          sent.memory());
    }

    public BenchOutput.Sent sent(Codec codec) {
      return new BenchOutput.Sent(boot, decode(mavlink, codec), beacons, acks, status, memory);
    }
  }

  private static String encode(List<Frame> frames, Codec codec) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    frames.forEach(frame -> bytes.writeBytes(codec.encode(frame)));
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  private static List<Frame> decode(String base64, Codec codec) {
    byte[] bytes = bytesOf(base64);
    return codec.decode(bytes, bytes.length);
  }

  /** What is not Base64 counts as nothing. */
  public static byte[] bytesOf(String base64) {
    try {
      return Base64.getDecoder().decode(base64);
    } catch (IllegalArgumentException e) {
      return new byte[0];
    }
  }

  /**
   * After the last step: the bench asks for a log, a {@link LogPiece} at a time.
   *
   * @param log which of the program's logs, from 0; it keeps one for each boot of a whole flight
   */
  public record Fetch(String runId, long offset, @Nullable Integer log) {}

  /** The run is over, and the program exits. */
  public record End(String runId) {}
}

package dpss.onboard.io.mavlink;

import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.LogSink;
import dpss.onboard.port.log.MavlinkFrames;
import dpss.onboard.port.log.Tick;
import io.dronefleet.mavlink.common.Attitude;
import io.dronefleet.mavlink.common.CommandAck;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.ExtendedSysState;
import io.dronefleet.mavlink.common.GlobalPositionInt;
import io.dronefleet.mavlink.common.HomePosition;
import io.dronefleet.mavlink.common.ParamRequestRead;
import io.dronefleet.mavlink.common.ParamValue;
import io.dronefleet.mavlink.common.Statustext;
import io.dronefleet.mavlink.common.SystemTime;
import io.dronefleet.mavlink.common.Timesync;
import io.dronefleet.mavlink.minimal.Heartbeat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the MAVLink traffic that a ground station needs to replay a flight. It stands between the
 * autopilot's adapter and its channel, and between the loop and its log: what passed during a tick
 * goes with that tick into the log, with its time.
 */
public final class MavlinkTap implements FrameChannel {
  /** Bounds the frames of one tick, and the subjects that are remembered. */
  private static final int MAX_FRAMES = 512;

  /** The streams are written together this often, as each record costs nearly what a frame does. */
  private static final long SWEEP_US = 500_000;

  private static final Rule USUAL = Rule.every(1);

  private static final Map<Class<?>, Rule> RULES =
      Map.of(
          GlobalPositionInt.class, Rule.every(0.5),
          Attitude.class, Rule.every(0.5),
          SystemTime.class, Rule.every(10),
          Heartbeat.class, Rule.changesAndEvery(1),
          ExtendedSysState.class, Rule.changesAndEvery(10),
          HomePosition.class, Rule.every(10),
          CommandLong.class, Rule.changesAndEvery(10),
          CommandAck.class, Rule.changesAndEvery(10),
          Statustext.class, Rule.changesAndEvery(1),
          ParamValue.class, Rule.changesAndEvery(600));

  private final FrameChannel channel;
  private final LogSink log;
  private final List<Frame> passed = new ArrayList<>();
  private final Map<Subject, History> histories = new LinkedHashMap<>();

  /** Each component numbers its own frames, so a replay shows none as lost. */
  private final Map<Integer, Codec> codecs = new HashMap<>();

  /** The vehicle that we talk to, once we do; others may share the link. */
  private int system = -1;

  private long nextSweepUs = Long.MIN_VALUE;

  private record Rule(double intervalS, boolean everyChange) {
    static Rule every(double intervalS) {
      return new Rule(intervalS, false);
    }

    static Rule changesAndEvery(double intervalS) {
      return new Rule(intervalS, true);
    }
  }

  /** What a message is about: a later one of the same subject replaces it. */
  private record Subject(int component, Class<?> type, Object detail) {
    static Subject of(Frame frame) {
      Object message = frame.message();
      Object detail = "";
      if (message instanceof ParamValue value) {
        detail = value.paramId();
      } else if (message instanceof CommandLong command) {
        detail = command.command().value();
      } else if (message instanceof CommandAck ack) {
        detail = ack.command().value();
      }
      return new Subject(frame.component(), message.getClass(), detail);
    }
  }

  /** What the log last got of one subject, and the newest frame since. */
  private static final class History {
    private final Rule rule;
    private @Nullable Object logged;
    private long dueUs = Long.MIN_VALUE;
    private @Nullable Frame waiting;

    History(Subject subject) {
      rule = RULES.getOrDefault(subject.type(), USUAL);
    }
  }

  public MavlinkTap(FrameChannel channel, LogSink log) {
    this.channel = channel;
    this.log = log;
  }

  /** The log to give the loop. Closing it closes the one behind it. */
  public LogSink log() {
    return new LogSink() {
      @Override
      public void write(LogRecord record) {
        if (record instanceof Tick) {
          writePassed(record.timeUs());
        }
        log.write(record);
      }

      @Override
      public void flush() {
        log.flush();
      }

      @Override
      public void close() {
        log.close();
      }
    };
  }

  @Override
  public @Nullable Frame receive() {
    Frame frame = channel.receive();
    if (frame != null) {
      note(frame);
    }
    return frame;
  }

  @Override
  public void send(List<Frame> frames) {
    channel.send(frames);
    for (Frame frame : frames) {
      system = frame.system();
      // Viewers take every heartbeat in a file for the vehicle's.
      if (!(frame.message() instanceof Heartbeat)) {
        note(frame);
      }
    }
  }

  @Override
  public String describe() {
    return channel.describe();
  }

  private void note(Frame frame) {
    Object message = frame.message();
    boolean chatter = message instanceof Timesync || message instanceof ParamRequestRead;
    if (!chatter && passed.size() < MAX_FRAMES) {
      passed.add(frame);
    }
  }

  /** A change is written at once. Of a stream, the newest frame waits for the next sweep. */
  private void writePassed(long timeUs) {
    if (histories.size() >= MAX_FRAMES) {
      histories.clear();
    }
    List<String> frames = new ArrayList<>();
    for (Frame frame : passed) {
      if (frame.system() != system) {
        continue;
      }
      History history = histories.computeIfAbsent(Subject.of(frame), History::new);
      if (history.rule.everyChange() && !frame.message().equals(history.logged)) {
        frames.add(take(history, frame, timeUs));
      } else if (timeUs + SWEEP_US >= history.dueUs) {
        history.waiting = frame;
      }
    }
    passed.clear();
    if (timeUs >= nextSweepUs) {
      nextSweepUs = timeUs - Math.floorMod(timeUs, SWEEP_US) + SWEEP_US;
      for (History history : histories.values()) {
        if (history.waiting != null && timeUs >= history.dueUs) {
          frames.add(take(history, history.waiting, timeUs));
        }
      }
    }
    if (!frames.isEmpty()) {
      log.write(new MavlinkFrames(timeUs, frames));
    }
  }

  /** The frame in hex, as the log has it. */
  private String take(History history, Frame frame, long timeUs) {
    history.logged = frame.message();
    history.waiting = null;
    // Ticks do not come exactly on time, so the next is due at the nearest sweep.
    history.dueUs = timeUs + Math.round(history.rule.intervalS() * 1e6) - SWEEP_US / 2;
    Codec codec = codecs.computeIfAbsent(frame.component(), component -> new Codec());
    return HexFormat.of().formatHex(codec.encode(frame));
  }
}

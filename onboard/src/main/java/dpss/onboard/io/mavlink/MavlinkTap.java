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
  private final Map<Subject, Kept> kept = new HashMap<>();

  /** Each component numbers its own frames, so a replay shows none as lost. */
  private final Map<Integer, Codec> codecs = new HashMap<>();

  /** The vehicle that we talk to, once we do; others may share the link. */
  private int system = -1;

  private record Rule(long intervalUs, boolean everyChange) {
    /** A little less than the interval, since neither ticks nor messages come exactly on time. */
    private static final double US_PER_S = 0.95e6;

    static Rule every(double intervalS) {
      return new Rule((long) (intervalS * US_PER_S), false);
    }

    static Rule changesAndEvery(double intervalS) {
      return new Rule((long) (intervalS * US_PER_S), true);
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

  private record Kept(long timeUs, Object message) {}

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

  private void writePassed(long timeUs) {
    List<String> frames = new ArrayList<>();
    for (int index = 0; index < passed.size(); index++) {
      Frame frame = passed.get(index);
      if (frame.system() == system && keeps(index, timeUs)) {
        Codec codec = codecs.computeIfAbsent(frame.component(), component -> new Codec());
        frames.add(HexFormat.of().formatHex(codec.encode(frame)));
      }
    }
    passed.clear();
    if (!frames.isEmpty()) {
      log.write(new MavlinkFrames(timeUs, frames));
    }
  }

  private boolean keeps(int index, long timeUs) {
    Frame frame = passed.get(index);
    Rule rule = RULES.getOrDefault(frame.message().getClass(), USUAL);
    Subject subject = Subject.of(frame);
    Kept last = kept.get(subject);
    boolean due = last == null || timeUs - last.timeUs() >= rule.intervalUs();
    boolean keep =
        rule.everyChange()
            ? due || !frame.message().equals(last == null ? null : last.message())
            : due && isNewest(index, subject);
    if (keep) {
      if (kept.size() >= MAX_FRAMES) {
        kept.clear();
      }
      kept.put(subject, new Kept(timeUs, frame.message()));
    }
    return keep;
  }

  /** Of several positions in one tick the last is the one that the program flew by. */
  private boolean isNewest(int index, Subject subject) {
    for (Frame later : passed.subList(index + 1, passed.size())) {
      if (later.message().getClass() == subject.type()
          && later.component() == subject.component()
          && later.system() == system) {
        return false;
      }
    }
    return true;
  }
}

package dpss.onboard.io.mavlink;

import io.dronefleet.mavlink.common.Attitude;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.ExtendedSysState;
import io.dronefleet.mavlink.common.GlobalPositionInt;
import io.dronefleet.mavlink.common.Gps2Raw;
import io.dronefleet.mavlink.common.GpsRawInt;
import io.dronefleet.mavlink.common.HomePosition;
import io.dronefleet.mavlink.common.MavCmd;
import io.dronefleet.mavlink.common.ParamRequestRead;
import io.dronefleet.mavlink.common.SysStatus;
import io.dronefleet.mavlink.common.SystemTime;
import io.dronefleet.mavlink.minimal.Heartbeat;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Asks an autopilot for the streams and parameters that we need, and again whenever one is missing
 * or slow. It serves for one boot of that autopilot.
 */
final class Requests {
  /** A change of mode is told only in a heartbeat, and a pilot's must be known quickly. */
  private static final double HEARTBEAT_S = 0.25;

  private static final long REPEAT_US = 2_000_000;

  /** A stream is slow when it has been quiet for this many of its intervals. */
  private static final double QUIET_INTERVALS = 3;

  /** We can fly without these, and most aircraft have no second receiver. */
  private static final Set<Class<?>> OPTIONAL = Set.of(Gps2Raw.class, Attitude.class);

  private static final int TRIES_IF_OPTIONAL = 3;

  private static final int PARAMETERS_PER_TICK = 3;
  private static final long ROUND_ON_GROUND_US = 5_000_000;
  private static final long ROUND_IN_FLIGHT_US = 30_000_000;

  private final Telemetry telemetry;
  private final Address address;
  private final List<Stream> streams = new ArrayList<>();

  /** Null for an autopilot that sends heartbeats as often as it is asked to. */
  private final @Nullable CommandLong heartbeatRequest;

  private final Metronome heartbeatPolls = new Metronome(HEARTBEAT_S);
  private long roundBeganUs = Long.MIN_VALUE / 2;
  private int nextParameter = Integer.MAX_VALUE;

  /** One stream that we want, and how often we have asked for it. */
  private static final class Stream {
    private final CommandLong request;
    private final Latest<?> latest;
    private final double quietS;
    private final boolean optional;
    private int asked;
    private long dueUs = Long.MIN_VALUE;

    Stream(CommandLong request, Latest<?> latest, double intervalS, boolean optional) {
      this.request = request;
      this.latest = latest;
      this.optional = optional;
      quietS = QUIET_INTERVALS * intervalS;
    }

    boolean isDue(long nowUs) {
      boolean absent = optional && !latest.heard() && asked >= TRIES_IF_OPTIONAL;
      return nowUs >= dueUs && !absent && (asked == 0 || latest.ageS(nowUs) > quietS);
    }
  }

  Requests(Telemetry telemetry, Address address) {
    this.telemetry = telemetry;
    this.address = address;
    want(GlobalPositionInt.class, telemetry.position, 0.05);
    if (telemetry.firmware.hasFixedHeartbeat()) {
      heartbeatRequest = address.on(command(MavCmd.MAV_CMD_REQUEST_MESSAGE, Heartbeat.class));
    } else {
      heartbeatRequest = null;
      want(Heartbeat.class, telemetry.heartbeat, HEARTBEAT_S);
    }
    want(ExtendedSysState.class, telemetry.airborne, 0.5);
    want(GpsRawInt.class, telemetry.firstGps, 0.5);
    want(SysStatus.class, telemetry.system, 0.5);
    want(HomePosition.class, telemetry.home, 1);
    want(SystemTime.class, telemetry.unixTimeUs, 1);
    want(Gps2Raw.class, telemetry.secondGps, 0.5);
    want(Attitude.class, telemetry.attitude, 0.5);
  }

  private void want(Class<?> type, Latest<?> latest, double intervalS) {
    CommandLong.Builder request =
        command(MavCmd.MAV_CMD_SET_MESSAGE_INTERVAL, type).param2((float) (intervalS * 1e6));
    streams.add(new Stream(address.on(request), latest, intervalS, OPTIONAL.contains(type)));
  }

  private static CommandLong.Builder command(MavCmd command, Class<?> about) {
    return CommandLong.builder().command(command).param1(Codec.idOf(about));
  }

  void sendDue(long nowUs, boolean armed, Consumer<Object> out) {
    askForStream(nowUs, out);
    if (heartbeatRequest != null && heartbeatPolls.isDue(nowUs)) {
      out.accept(heartbeatRequest);
    }
    askForParameters(nowUs, armed, out);
  }

  /** One at a time, as an acknowledgement does not say which request it answers. */
  private void askForStream(long nowUs, Consumer<Object> out) {
    for (Stream stream : streams) {
      if (stream.isDue(nowUs)) {
        stream.asked++;
        stream.dueUs = nowUs + REPEAT_US;
        out.accept(stream.request);
        return;
      }
    }
  }

  /** On the ground all are read over and over, so that preflight sees one being put right. */
  private void askForParameters(long nowUs, boolean armed, Consumer<Object> out) {
    List<String> names = telemetry.firmware.parameters;
    if (nextParameter >= names.size()
        && nowUs - roundBeganUs >= (armed ? ROUND_IN_FLIGHT_US : ROUND_ON_GROUND_US)) {
      roundBeganUs = nowUs;
      nextParameter = 0;
    }
    for (int sent = 0; sent < PARAMETERS_PER_TICK && nextParameter < names.size(); ) {
      String name = names.get(nextParameter++);
      if (!armed || !telemetry.parameters().containsKey(name)) {
        sent++;
        out.accept(
            ParamRequestRead.builder()
                .targetSystem(address.system())
                .targetComponent(address.component())
                .paramId(name)
                .paramIndex(-1)
                .build());
      }
    }
  }
}

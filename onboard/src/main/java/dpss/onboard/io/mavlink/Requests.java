package dpss.onboard.io.mavlink;

import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.ExtendedSysState;
import io.dronefleet.mavlink.common.GlobalPositionInt;
import io.dronefleet.mavlink.common.GpsRawInt;
import io.dronefleet.mavlink.common.HomePosition;
import io.dronefleet.mavlink.common.MavCmd;
import io.dronefleet.mavlink.common.SysStatus;
import io.dronefleet.mavlink.common.SystemTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Asks for the streams and parameters that we need, and again whenever one is missing or slow. */
final class Requests {
  private static final long REPEAT_US = 2_000_000;

  /** A stream is slow when it has been quiet for this many of its intervals. */
  private static final double QUIET_INTERVALS = 4;

  private static final List<Wanted> STREAMS =
      List.of(
          new Wanted(GlobalPositionInt.class, 0.05),
          new Wanted(ExtendedSysState.class, 0.5),
          new Wanted(GpsRawInt.class, 0.5),
          new Wanted(SysStatus.class, 0.5),
          new Wanted(HomePosition.class, 1),
          new Wanted(SystemTime.class, 1));

  private final Map<Object, Long> askedUs = new HashMap<>();

  private record Wanted(Class<?> type, double intervalS) {}

  /** One at a time, as an acknowledgement does not say which request it answers. */
  CommandLong.@Nullable Builder stream(Telemetry telemetry, long nowUs) {
    for (Wanted stream : STREAMS) {
      boolean quiet =
          telemetry.latest.ageS(stream.type(), nowUs) > QUIET_INTERVALS * stream.intervalS();
      if ((quiet || !askedUs.containsKey(stream)) && due(stream, nowUs)) {
        return CommandLong.builder()
            .command(MavCmd.MAV_CMD_SET_MESSAGE_INTERVAL)
            .param1(Codec.idOf(stream.type()))
            .param2((float) (stream.intervalS() * 1e6));
      }
    }
    return null;
  }

  /** On the ground all are read over and over, so that preflight sees one being put right. */
  @Nullable String parameter(Telemetry telemetry, boolean armed, long nowUs) {
    for (String name : telemetry.firmware.parameters) {
      if ((!armed || !telemetry.knows(name)) && due(name, nowUs)) {
        return name;
      }
    }
    return null;
  }

  private boolean due(Object request, long nowUs) {
    Long lastUs = askedUs.get(request);
    if (lastUs != null && nowUs - lastUs < REPEAT_US) {
      return false;
    }
    askedUs.put(request, nowUs);
    return true;
  }
}

package dpss.onboard.io.mavlink;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.MavlinkFrames;
import dpss.onboard.port.log.Tick;
import io.dronefleet.mavlink.common.GlobalPositionInt;
import io.dronefleet.mavlink.minimal.Heartbeat;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;

class MavlinkTapTest {
  private static final int VEHICLE = 7;

  private final Queue<Frame> arriving = new ArrayDeque<>();
  private final List<String> kept = new ArrayList<>();
  private final MavlinkTap tap =
      new MavlinkTap(
          new FrameChannel() {
            @Override
            public Frame receive() {
              return arriving.poll();
            }

            @Override
            public void send(List<Frame> frames) {}

            @Override
            public String describe() {
              return "a queue";
            }
          },
          this::describe);

  @Test
  void itKeepsEachChangeOfModeAndTheNewestPositionOfOurVehicleTwiceASecond() {
    for (int tick = 0; tick <= 13; tick++) {
      arriving.add(new Frame(VEHICLE, 1, position(2 * tick)));
      arriving.add(new Frame(VEHICLE, 1, position(2 * tick + 1)));
      arriving.add(new Frame(VEHICLE + 1, 1, position(-1)));
      arriving.add(new Frame(VEHICLE, 1, heartbeat(tick == 12 ? 6 : 4)));
      int heard = 0;
      while (tap.receive() != null) {
        heard++;
      }
      assertThat(heard).as("it holds nothing back").isEqualTo(4);
      tap.send(List.of(new Frame(VEHICLE, 191, heartbeat(0))));
      tap.log().write(new Tick(tick * 100_000L, tick, null, null, null));
    }
    assertThat(kept)
        .containsExactly(
            "0 ms: mode 4",
            "0 ms: position 1",
            "500 ms: position 11",
            "1000 ms: position 21",
            "1000 ms: mode 4",
            "1200 ms: mode 6",
            "1300 ms: mode 4");
  }

  private void describe(LogRecord record) {
    if (record instanceof MavlinkFrames traffic) {
      byte[] bytes = HexFormat.of().parseHex(String.join("", traffic.frames()));
      for (Frame frame : new Codec().decode(bytes, bytes.length)) {
        String what =
            frame.message() instanceof Heartbeat heartbeat
                ? "mode " + heartbeat.customMode()
                : "position " + ((GlobalPositionInt) frame.message()).lat();
        kept.add(record.timeUs() / 1_000 + " ms: " + what);
      }
    }
  }

  private static GlobalPositionInt position(int number) {
    return GlobalPositionInt.builder().lat(number).build();
  }

  private static Heartbeat heartbeat(long mode) {
    return Heartbeat.builder().customMode(mode).build();
  }
}

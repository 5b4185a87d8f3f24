package dpss.onboard.port.log;

import java.util.HexFormat;
import java.util.List;

/**
 * What is kept of one tick's MAVLink traffic: whole frames in hex, which compresses better than
 * Base64 does.
 */
public record MavlinkFrames(long timeUs, List<String> frames) implements LogRecord {
  public MavlinkFrames {
    for (String frame : frames) {
      if (frame.length() % 2 != 0 || !frame.chars().allMatch(HexFormat::isHexDigit)) {
        throw new IllegalArgumentException("a frame is written in hex");
      }
    }
  }
}

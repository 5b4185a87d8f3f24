package dpss.onboard.port.log;

import java.util.List;

/**
 * What is kept of one tick's MAVLink traffic: whole frames in hex, which compresses better than
 * Base64 does.
 */
public record MavlinkFrames(long timeUs, List<String> frames) implements LogRecord {}

package dpss.onboard.port.log;

/** Records from {@code timeUs} to {@code untilUs} are missing here, and why. */
public record Gap(long timeUs, long untilUs, String reason) implements LogRecord {}

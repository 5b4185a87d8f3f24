package dpss.onboard.port.log;

import dpss.onboard.support.json.JsonValue;
import org.jspecify.annotations.Nullable;

/**
 * All that the supervisor remembers before the {@link Tick} of that time. On the card it lets a
 * restarted program take up its flight; in the log it lets a replay resume after a gap.
 *
 * @param supervisor the name and version of the one that wrote {@code state}, and can read it
 * @param padHeightM as in the aircraft's settings
 */
public record FlightMemory(
    long timeUs,
    String supervisor,
    String fingerprint,
    @Nullable Double padHeightM,
    JsonValue state)
    implements LogRecord {}

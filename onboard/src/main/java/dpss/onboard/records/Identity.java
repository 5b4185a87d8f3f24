package dpss.onboard.records;

import org.jspecify.annotations.Nullable;

/** Which start of which UAV's program this is. {@link Header} explains the components. */
public record Identity(int uav, String build, String bootId, @Nullable String runId) {}

package dpss.onboard.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An aircraft's {@code [broker]}. */
record BrokerSettings(
    String url, @Nullable String user, @Nullable Path passwordFile, @Nullable Path caFile) {}

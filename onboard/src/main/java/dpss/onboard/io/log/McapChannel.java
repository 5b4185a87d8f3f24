package dpss.onboard.io.log;

import java.nio.ByteBuffer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A channel as an MCAP file declares it. */
public record McapChannel(
    int id, String topic, String encoding, @Nullable Schema schema, Map<String, String> metadata) {
  public static final String JSON = "json";

  /** Tools that merge files keep channels apart whose metadata differ. */
  static final String SOURCE_KEY = "dpss_log";

  /** What describes a channel's messages. */
  public record Schema(String name, String encoding, ByteBuffer data) {}

  /** Which log this channel was first written to; empty if it does not say. */
  public String source() {
    return metadata.getOrDefault(SOURCE_KEY, "");
  }
}

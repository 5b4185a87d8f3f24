package dpss.onboard.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;

/**
 * Records as JSON, for logs, messages and results alike: {@code speedMps} is {@code speed_mps} and
 * {@code UAV_LOST} is {@code "uav-lost"}. Reading skips unknown members, so that formats can grow,
 * and refuses a missing one unless its component is {@code @Nullable}.
 */
public final class Json {
  private static final Gson COMPACT = builder().create();
  private static final Gson PRETTY = builder().serializeNulls().setPrettyPrinting().create();

  private Json() {}

  /** One line, without the members that are null. */
  public static String write(Object value) {
    return COMPACT.toJson(value);
  }

  public static byte[] writeBytes(Object value) {
    return write(value).getBytes(UTF_8);
  }

  /** Indented and with explicit nulls, for results that people and their scripts read. */
  public static String writePretty(Object value) {
    return PRETTY.toJson(value);
  }

  /** Reads one value; anything but a well-formed {@code type} is a {@link MalformedException}. */
  public static <T> T read(String json, Class<T> type) {
    try {
      T value = COMPACT.fromJson(json, type);
      if (value == null) {
        throw new JsonParseException("expected a JSON object");
      }
      return value;
    } catch (JsonParseException | NumberFormatException e) {
      throw new MalformedException(e);
    }
  }

  public static <T> T read(byte[] json, Class<T> type) {
    return read(new String(json, UTF_8), type);
  }

  private static GsonBuilder builder() {
    return new GsonBuilder()
        .setStrictness(Strictness.STRICT)
        .disableHtmlEscaping()
        .registerTypeAdapterFactory(new RecordAdapters());
  }

  /** The text is not JSON of the expected shape. */
  public static final class MalformedException extends RuntimeException {
    private MalformedException(RuntimeException cause) {
      super(firstLine(cause), cause);
    }

    /** Gson wraps its own errors and appends a link to them. */
    private static String firstLine(Throwable error) {
      Throwable origin = error.getCause() == null ? error : error.getCause();
      return String.valueOf(origin.getMessage()).lines().findFirst().orElse("");
    }
  }
}

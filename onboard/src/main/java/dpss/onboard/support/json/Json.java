package dpss.onboard.support.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;

/**
 * Records as JSON, for logs, messages and results alike: {@code speedMps} is {@code speed_mps} and
 * {@code UAV_LOST} is {@code "uav-lost"}. Reading skips unknown members, so that formats can grow,
 * and refuses a missing one unless its component is {@code @Nullable}.
 */
public final class Json {
  private static final Gson COMPACT = builder().create();
  private static final Gson PRETTY = builder().serializeNulls().setPrettyPrinting().create();

  /** Gson's own lookup of an adapter costs a good part of what a short message does. */
  private static final ClassValue<TypeAdapter<?>> ADAPTERS =
      new ClassValue<>() {
        @Override
        protected TypeAdapter<?> computeValue(Class<?> type) {
          return COMPACT.getAdapter(type);
        }
      };

  private Json() {}

  /** One line, without the members that are null. */
  public static String write(Object value) {
    @SuppressWarnings("unchecked") // it is the adapter of this very value's class
    TypeAdapter<Object> adapter = (TypeAdapter<Object>) ADAPTERS.get(value.getClass());
    TextWriter text = new TextWriter();
    try {
      adapter.write(COMPACT.newJsonWriter(text), value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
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
      JsonReader in = COMPACT.newJsonReader(new StringReader(json));
      T value = type.cast(ADAPTERS.get(type).read(in));
      if (value == null || in.peek() != JsonToken.END_DOCUMENT) {
        throw new JsonParseException("expected one JSON object");
      }
      return value;
    } catch (IOException | JsonParseException | IllegalStateException | NumberFormatException e) {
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
        .registerTypeAdapterFactory(new Adapters());
  }

  /** The text is not JSON of the expected shape. */
  public static final class MalformedException extends RuntimeException {
    private MalformedException(Exception cause) {
      super(firstLine(cause), cause);
    }

    /** Gson wraps its own errors and appends a link to them. */
    private static String firstLine(Throwable error) {
      Throwable origin = error.getCause() == null ? error : error.getCause();
      return String.valueOf(origin.getMessage()).lines().findFirst().orElse("");
    }
  }
}

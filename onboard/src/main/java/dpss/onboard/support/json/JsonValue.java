package dpss.onboard.support.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;

/**
 * A record whose type only its owner knows. It costs nothing until it is written, and one that was
 * read is not examined until it is asked for, so a log opens whichever release wrote that record.
 */
public final class JsonValue {
  private final Object content;

  private JsonValue(Object content) {
    this.content = content;
  }

  public static JsonValue of(Record value) {
    return new JsonValue(value);
  }

  /** Throws {@link Json.MalformedException} if it is not a {@code type}. */
  public <T> T as(Class<T> type) {
    return type.isInstance(content) ? type.cast(content) : Json.read(toString(), type);
  }

  @Override
  public String toString() {
    return content instanceof JsonElement tree ? tree.toString() : Json.write(content);
  }

  static final class Adapter extends TypeAdapter<JsonValue> {
    @Override
    public void write(JsonWriter out, JsonValue value) throws IOException {
      out.jsonValue(value.toString());
    }

    @Override
    public JsonValue read(JsonReader in) {
      return new JsonValue(JsonParser.parseReader(in));
    }
  }
}

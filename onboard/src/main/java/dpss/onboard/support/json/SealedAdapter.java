package dpss.onboard.support.json;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One case of a sealed interface, as an object whose only member is named after that case. Gson has
 * no adapter for these.
 */
final class SealedAdapter<T> extends TypeAdapter<T> {
  private final Gson gson;
  private final Map<String, Class<? extends T>> cases = new HashMap<>();

  SealedAdapter(Gson gson, Class<T> type) {
    this.gson = gson;
    addCases(type, type);
  }

  private void addCases(Class<T> root, Class<?> type) {
    if (type.isSealed()) {
      Stream.of(type.getPermittedSubclasses()).forEach(inner -> addCases(root, inner));
    } else {
      cases.put(nameOf(type), type.asSubclass(root));
    }
  }

  private static String nameOf(Class<?> type) {
    return type.getSimpleName().toLowerCase(Locale.ROOT);
  }

  @Override
  public void write(JsonWriter out, T value) throws IOException {
    @SuppressWarnings("unchecked") // it is the adapter of this very value's class
    TypeAdapter<T> adapter = (TypeAdapter<T>) gson.getAdapter(value.getClass());
    adapter.write(out.beginObject().name(nameOf(value.getClass())), value);
    out.endObject();
  }

  @Override
  public T read(JsonReader in) throws IOException {
    in.beginObject();
    String name = in.nextName();
    Class<? extends T> type = cases.get(name);
    T value = type == null ? null : gson.getAdapter(type).read(in);
    if (value == null) {
      throw new JsonParseException("\"" + name + "\" is not one of " + cases.keySet());
    }
    in.endObject();
    return value;
  }
}

package dpss.onboard.support.json;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** One case of a sealed interface, as an object whose only member is named after that case. */
final class SealedAdapter<T> extends TypeAdapter<T> {
  private final Gson gson;
  private final Map<String, Class<? extends T>> cases = new HashMap<>();

  SealedAdapter(Gson gson, Class<T> type) {
    this.gson = gson;
    addCases(type, type);
  }

  /**
   * Gson's own adapter for lists would write each item as its own class, and so without its name.
   */
  TypeAdapter<List<T>> ofLists() {
    return new TypeAdapter<>() {
      @Override
      public void write(JsonWriter out, List<T> items) throws IOException {
        out.beginArray();
        for (T item : items) {
          SealedAdapter.this.write(out, item);
        }
        out.endArray();
      }

      @Override
      public List<T> read(JsonReader in) throws IOException {
        List<T> items = new ArrayList<>();
        in.beginArray();
        while (in.hasNext()) {
          items.add(SealedAdapter.this.read(in));
        }
        in.endArray();
        return items;
      }
    };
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

package dpss.onboard.support.json;

import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A list whose items are written as their declared type. Gson's own adapter goes by each item's
 * class, and so would leave out the name of a sealed interface's case.
 */
final class ListAdapter<T> extends TypeAdapter<List<T>> {
  private final TypeAdapter<T> ofItems;

  ListAdapter(TypeAdapter<T> ofItems) {
    this.ofItems = ofItems;
  }

  @Override
  public void write(JsonWriter out, List<T> items) throws IOException {
    out.beginArray();
    for (T item : items) {
      ofItems.write(out, item);
    }
    out.endArray();
  }

  @Override
  public List<T> read(JsonReader in) throws IOException {
    List<T> items = new ArrayList<>();
    in.beginArray();
    while (in.hasNext()) {
      items.add(ofItems.read(in));
    }
    in.endArray();
    return items;
  }
}

package dpss.onboard.support.json;

import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** A constant by its {@link Text#keyword}. Gson's own adapter reads an unknown one as null. */
final class EnumAdapter<T> extends TypeAdapter<T> {
  private final Map<String, T> constants = new LinkedHashMap<>();
  private final Map<T, String> keywords = new HashMap<>();

  EnumAdapter(Class<T> type) {
    for (T constant : type.getEnumConstants()) {
      String keyword = Text.keyword((Enum<?>) constant);
      constants.put(keyword, constant);
      keywords.put(constant, keyword);
    }
  }

  @Override
  public void write(JsonWriter out, T constant) throws IOException {
    out.value(keywords.get(constant));
  }

  @Override
  public T read(JsonReader in) throws IOException {
    String keyword = in.nextString();
    T constant = constants.get(keyword);
    if (constant == null) {
      throw new JsonParseException("\"" + keyword + "\" is not one of " + constants.keySet());
    }
    return constant;
  }
}

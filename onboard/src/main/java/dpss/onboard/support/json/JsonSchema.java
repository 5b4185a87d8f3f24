package dpss.onboard.support.json;

import com.google.gson.JsonObject;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;

/**
 * The JSON Schema of what {@link Json} writes for a record. Viewers need it to plot a log, and the
 * libraries that derive one would bring a second JSON library on board.
 */
public final class JsonSchema {
  private JsonSchema() {}

  public static String of(Class<?> recordType) {
    return describe(recordType).toString();
  }

  private static JsonObject describe(Type type) {
    JsonObject schema = new JsonObject();
    if (type instanceof ParameterizedType list) {
      schema.addProperty("type", "array");
      schema.add("items", describe(list.getActualTypeArguments()[0]));
    } else if (type instanceof Class<?> record && record.isRecord()) {
      JsonObject properties = new JsonObject();
      for (RecordComponent component : record.getRecordComponents()) {
        properties.add(RecordAdapter.memberName(component), describe(component.getGenericType()));
      }
      schema.addProperty("type", "object");
      schema.add("properties", properties);
    } else {
      schema.addProperty("type", scalar((Class<?>) type));
    }
    return schema;
  }

  private static String scalar(Class<?> type) {
    if (type == String.class || type.isEnum()) {
      return "string";
    }
    if (type == JsonValue.class || type.isInterface()) {
      return "object";
    }
    return type == boolean.class || type == Boolean.class ? "boolean" : "number";
  }
}

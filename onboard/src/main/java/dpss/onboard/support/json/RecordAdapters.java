package dpss.onboard.support.json;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Strict binding for records and enums. Gson's own reads a missing number as 0 and an unknown
 * constant as null, which would turn a malformed message into a valid one.
 */
final class RecordAdapters implements TypeAdapterFactory {
  /** Beyond any metres or seconds of ours, and small enough that no product of two overflows. */
  private static final double MAX_QUANTITY = 1e12;

  @Override
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
    @SuppressWarnings("unchecked") // our records and enums have no type parameters
    Class<T> type = (Class<T>) token.getRawType();
    if (type.isRecord()) {
      return new RecordAdapter<>(gson, type).nullSafe();
    }
    if (type == JsonValue.class) {
      @SuppressWarnings("unchecked") // T is JsonValue
      TypeAdapter<T> adapter = (TypeAdapter<T>) new JsonValue.Adapter().nullSafe();
      return adapter;
    }
    if (type.isSealed() && type.isInterface()) {
      return new SealedAdapter<>(gson, type).nullSafe();
    }
    if (type == List.class
        && token.getType() instanceof ParameterizedType list
        && list.getActualTypeArguments()[0] instanceof Class<?> item
        && item.isSealed()
        && item.isInterface()) {
      @SuppressWarnings("unchecked") // T is a list of those items
      TypeAdapter<T> adapter =
          (TypeAdapter<T>) new SealedAdapter<>(gson, item).ofLists().nullSafe();
      return adapter;
    }
    return type.isEnum() ? new EnumAdapter<>(type).nullSafe() : null;
  }

  static String memberName(RecordComponent component) {
    return component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
  }

  private static boolean isOptional(RecordComponent component) {
    return component.getAnnotatedType().isAnnotationPresent(Nullable.class);
  }

  /** Its field is read, not its accessor: the JVM would generate a class for each of those. */
  private record Member(
      int index, String name, boolean optional, Field field, TypeAdapter<Object> adapter) {}

  private static final class RecordAdapter<T> extends TypeAdapter<T> {
    private final Member[] members;

    private final Constructor<T> constructor;

    RecordAdapter(Gson gson, Class<T> type) {
      RecordComponent[] components = type.getRecordComponents();
      members = new Member[components.length];
      try {
        for (int index = 0; index < members.length; index++) {
          members[index] = member(gson, index, components[index]);
        }
        constructor =
            type.getDeclaredConstructor(
                Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
      } catch (NoSuchFieldException | NoSuchMethodException e) {
        throw new IllegalStateException(
            "every record has its fields and a canonical constructor", e);
      }
      constructor.setAccessible(true);
    }

    private static Member member(Gson gson, int index, RecordComponent component)
        throws NoSuchFieldException {
      @SuppressWarnings("unchecked") // it only ever gets this component's values
      TypeAdapter<Object> adapter =
          (TypeAdapter<Object>) gson.getAdapter(TypeToken.get(component.getGenericType()));
      Field field = component.getDeclaringRecord().getDeclaredField(component.getName());
      field.setAccessible(true);
      return new Member(index, memberName(component), isOptional(component), field, adapter);
    }

    @Override
    public void write(JsonWriter out, T record) throws IOException {
      out.beginObject();
      try {
        for (Member member : members) {
          member.adapter().write(out.name(member.name()), member.field().get(record));
        }
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
      out.endObject();
    }

    @Override
    public T read(JsonReader in) throws IOException {
      Object[] values = new Object[members.length];
      in.beginObject();
      int next = 0;
      while (in.hasNext()) {
        Member member = find(in.nextName(), next);
        if (member == null) {
          in.skipValue();
        } else {
          values[member.index()] = member.adapter().read(in);
          next = member.index() + 1;
        }
      }
      in.endObject();
      for (Member member : members) {
        check(member, values[member.index()]);
      }
      try {
        return constructor.newInstance(values);
      } catch (InvocationTargetException e) {
        throw new JsonParseException(e.getCause());
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }

    /** Members mostly come in our own order, so the search starts after the last one found. */
    private @Nullable Member find(String name, int from) {
      for (int tried = 0; tried < members.length; tried++) {
        Member member = members[(from + tried) % members.length];
        if (member.name().equals(name)) {
          return member;
        }
      }
      return null;
    }

    private static void check(Member member, @Nullable Object value) {
      if (value == null && !member.optional()) {
        throw new JsonParseException("\"" + member.name() + "\" is missing");
      }
      if (value instanceof Double number && Math.abs(number) > MAX_QUANTITY) {
        throw new JsonParseException("\"" + member.name() + "\" is out of range");
      }
      if (value instanceof Collection<?> items
          && !items.isEmpty()
          && items.stream().anyMatch(Objects::isNull)) {
        throw new JsonParseException("\"" + member.name() + "\" holds a null");
      }
    }
  }

  private static final class EnumAdapter<T> extends TypeAdapter<T> {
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
}

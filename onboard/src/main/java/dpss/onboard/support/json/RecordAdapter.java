package dpss.onboard.support.json;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A record, with every member that is not {@code @Nullable} required. Gson's own adapter reads a
 * missing number as 0, which would turn a malformed message into a valid one.
 */
final class RecordAdapter<T> extends TypeAdapter<T> {
  /** Beyond any metres or seconds of ours, and small enough that no product of two overflows. */
  private static final double MAX_QUANTITY = 1e12;

  private final Member[] members;

  private final Constructor<T> constructor;

  /** Its field is read, not its accessor: the JVM would generate a class for each of those. */
  private record Member(
      int index, String name, boolean optional, Field field, TypeAdapter<Object> adapter) {}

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
      throw new IllegalStateException("every record has its fields and a canonical constructor", e);
    }
    constructor.setAccessible(true);
  }

  static String memberName(RecordComponent component) {
    return component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
  }

  private static boolean isOptional(RecordComponent component) {
    return component.getAnnotatedType().isAnnotationPresent(Nullable.class);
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
        Object value = member.field().get(record);
        if (value != null || out.getSerializeNulls()) {
          member.adapter().write(out.name(member.name()), value);
        }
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
    if (value instanceof Collection<?> items && holdsNull(items)) {
      throw new JsonParseException("\"" + member.name() + "\" holds a null");
    }
  }

  private static boolean holdsNull(Collection<?> items) {
    for (Object item : items) {
      if (item == null) {
        return true;
      }
    }
    return false;
  }
}

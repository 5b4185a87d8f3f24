package dpss.onboard.support.json;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.ParameterizedType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses our own adapter for the types where Gson's would not do; each says why. */
final class Adapters implements TypeAdapterFactory {
  @Override
  @SuppressWarnings("unchecked") // each is the adapter of the very type that is asked for
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
    TypeAdapter<?> adapter = ownFor(gson, token);
    return adapter == null ? null : (TypeAdapter<T>) adapter.nullSafe();
  }

  private static @Nullable TypeAdapter<?> ownFor(Gson gson, TypeToken<?> token) {
    Class<?> type = token.getRawType();
    if (type.isRecord()) {
      return new RecordAdapter<>(gson, type);
    }
    if (type.isEnum()) {
      return new EnumAdapter<>(type);
    }
    if (hasCases(type)) {
      return new SealedAdapter<>(gson, type);
    }
    if (type == List.class
        && token.getType() instanceof ParameterizedType list
        && list.getActualTypeArguments()[0] instanceof Class<?> item
        && (item.isRecord() || hasCases(item))) {
      return new ListAdapter<>(gson.getAdapter(item));
    }
    return type == JsonValue.class ? new JsonValue.Adapter() : null;
  }

  private static boolean hasCases(Class<?> type) {
    return type.isSealed() && type.isInterface();
  }
}

package dpss.onboard.io.mavlink;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.dronefleet.mavlink.annotations.MavlinkFieldInfo;
import io.dronefleet.mavlink.annotations.MavlinkMessageInfo;
import io.dronefleet.mavlink.util.EnumValue;
import io.dronefleet.mavlink.util.WireFieldInfoComparator;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where each field of one type of message lies in its payload, by the library's annotations. The
 * library's own serializers read and sort those annotations again for every message, which costs
 * more than all the rest of a tick.
 */
final class PayloadLayout {
  private static final ClassValue<PayloadLayout> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected PayloadLayout computeValue(Class<?> type) {
          return new PayloadLayout(type);
        }
      };

  final int messageId;
  final int crcSeed;

  /** In their order on the wire. */
  private final List<Slot> slots = new ArrayList<>();

  private final Constructor<?> constructor;
  private final int payloadBytes;

  private PayloadLayout(Class<?> type) {
    MavlinkMessageInfo message = type.getAnnotation(MavlinkMessageInfo.class);
    messageId = message.id();
    crcSeed = message.crc();
    List<Method> accessors =
        Stream.of(type.getDeclaredMethods())
            .filter(method -> method.isAnnotationPresent(MavlinkFieldInfo.class))
            .sorted(Comparator.comparingInt(method -> infoOf(method).position()))
            .toList();
    try {
      constructor =
          type.getDeclaredConstructor(
              accessors.stream().map(Method::getReturnType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      List<Method> onTheWire = new ArrayList<>(accessors);
      onTheWire.sort(Comparator.comparing(PayloadLayout::infoOf, new WireFieldInfoComparator()));
      for (Method accessor : onTheWire) {
        Field field = type.getDeclaredField(accessor.getName());
        slots.add(new Slot(field, infoOf(accessor), accessors.indexOf(accessor)));
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(type + " is not a message of the MAVLink library", e);
    }
    payloadBytes = slots.stream().mapToInt(Slot::bytes).sum();
  }

  static PayloadLayout of(Class<?> type) {
    return LAYOUTS.get(type);
  }

  private static MavlinkFieldInfo infoOf(Method accessor) {
    return accessor.getAnnotation(MavlinkFieldInfo.class);
  }

  byte[] write(Object message) {
    ByteBuffer payload = ByteBuffer.allocate(payloadBytes).order(LITTLE_ENDIAN);
    try {
      for (Slot slot : slots) {
        int end = payload.position() + slot.bytes();
        slot.write(slot.field.get(message), payload);
        payload.position(end);
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    return payload.array();
  }

  /** MAVLink 2 leaves out the zeros at the end of a payload, so {@code sent} may be short. */
  Object read(byte[] sent) {
    ByteBuffer payload = ByteBuffer.wrap(Arrays.copyOf(sent, payloadBytes)).order(LITTLE_ENDIAN);
    Object[] arguments = new Object[slots.size()];
    for (Slot slot : slots) {
      arguments[slot.argument] = slot.read(payload);
    }
    try {
      return constructor.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** One field: a number, an enum's value, a text, or an array of bytes or numbers. */
  private static final class Slot {
    private final Field field;

    /** Its place among the arguments of the message's constructor. */
    private final int argument;

    /** The type of the field, or of a list's items. */
    private final Class<?> itemType;

    private final int itemBytes;
    private final int items;
    private final boolean signed;
    private final Map<Integer, EnumValue<?>> enumValues = new HashMap<>();

    Slot(Field field, MavlinkFieldInfo info, int argument) {
      this.field = field;
      this.argument = argument;
      field.setAccessible(true);
      itemType =
          field.getType() == List.class
              ? (Class<?>) ((ParameterizedType) field.getGenericType()).getActualTypeArguments()[0]
              : field.getType();
      itemBytes = info.unitSize();
      items = Math.max(1, info.arraySize());
      signed = info.signed();
      if (itemType == EnumValue.class) {
        for (Object constant : info.enumType().getEnumConstants()) {
          EnumValue<?> value = EnumValue.of((Enum<?>) constant);
          enumValues.putIfAbsent(value.value(), value);
        }
      }
    }

    int bytes() {
      return itemBytes * items;
    }

    /** What is absent or too short leaves zeros. */
    void write(@Nullable Object value, ByteBuffer out) {
      if (value instanceof Float number) {
        out.putFloat(number);
      } else if (value instanceof Double number) {
        out.putDouble(number);
      } else if (value instanceof Number number) {
        writeWhole(number.longValue(), out);
      } else if (value instanceof EnumValue<?> choice) {
        writeWhole(choice.value(), out);
      } else if (value instanceof String text) {
        write(text.getBytes(UTF_8), out);
      } else if (value instanceof byte[] bytes) {
        out.put(bytes, 0, Math.min(items, bytes.length));
      } else if (value instanceof List<?> list) {
        list.subList(0, Math.min(items, list.size())).forEach(item -> write(item, out));
      }
    }

    private void writeWhole(long value, ByteBuffer out) {
      for (int index = 0; index < itemBytes; index++) {
        out.put((byte) (value >> (Byte.SIZE * index)));
      }
    }

    Object read(ByteBuffer in) {
      if (field.getType() == List.class) {
        return Stream.generate(() -> readItem(in)).limit(items).toList();
      }
      if (itemType != byte[].class && itemType != String.class) {
        return readItem(in);
      }
      byte[] bytes = new byte[items];
      in.get(bytes);
      return itemType == String.class ? new String(bytes, UTF_8).split("\0", -1)[0] : bytes;
    }

    private Object readItem(ByteBuffer in) {
      if (itemType == float.class || itemType == Float.class) {
        return in.getFloat();
      }
      if (itemType == double.class || itemType == Double.class) {
        return in.getDouble();
      }
      long whole = readWhole(in);
      if (itemType == EnumValue.class) {
        EnumValue<?> named = enumValues.get((int) whole);
        return named != null ? named : EnumValue.create((int) whole);
      }
      if (itemType == BigInteger.class) {
        return BigInteger.valueOf(whole);
      }
      if (itemType == long.class || itemType == Long.class) {
        return whole;
      }
      return (int) whole;
    }

    private long readWhole(ByteBuffer in) {
      return switch (itemBytes) {
        case Byte.BYTES -> signed ? in.get() : Byte.toUnsignedLong(in.get());
        case Short.BYTES -> signed ? in.getShort() : Short.toUnsignedLong(in.getShort());
        case Integer.BYTES -> signed ? in.getInt() : Integer.toUnsignedLong(in.getInt());
        default -> in.getLong();
      };
    }
  }
}

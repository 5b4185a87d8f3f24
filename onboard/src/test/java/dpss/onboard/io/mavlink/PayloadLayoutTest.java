package dpss.onboard.io.mavlink;

import static org.assertj.core.api.Assertions.assertThat;

import io.dronefleet.mavlink.common.EncapsulatedData;
import io.dronefleet.mavlink.common.HilActuatorControls;
import io.dronefleet.mavlink.common.HilGps;
import io.dronefleet.mavlink.common.HilSensor;
import io.dronefleet.mavlink.common.MissionItemInt;
import io.dronefleet.mavlink.common.ParamSet;
import io.dronefleet.mavlink.common.Statustext;
import io.dronefleet.mavlink.common.WheelDistance;
import io.dronefleet.mavlink.serialization.payload.reflection.ReflectionPayloadDeserializer;
import io.dronefleet.mavlink.serialization.payload.reflection.ReflectionPayloadSerializer;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PayloadLayoutTest {
  static Stream<Class<?>> types() {
    return Stream.concat(
        Codec.FLIGHT_TYPES.stream(),
        Stream.of(
            HilActuatorControls.class,
            HilSensor.class,
            HilGps.class,
            MissionItemInt.class,
            ParamSet.class,
            WheelDistance.class,
            EncapsulatedData.class));
  }

  @ParameterizedTest
  @MethodSource("types")
  void agreesWithTheLibrarysSerializers(Class<?> type) {
    PayloadLayout layout = PayloadLayout.of(type);
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      byte[] payload = new byte[1 + random.nextInt(255)];
      for (int at = 0; at < payload.length; at++) {
        // Small numbers are the ones that enums name. Texts are ASCII.
        int bound = trial % 2 == 0 ? 8 : hasText(type) ? 128 : 256;
        payload[at] = (byte) random.nextInt(bound);
      }
      Object theirs = new ReflectionPayloadDeserializer().deserialize(payload, type);
      assertThat(layout.read(payload))
          .usingRecursiveComparison()
          .withComparatorForType(Float::compare, Float.class)
          .withComparatorForType(Double::compare, Double.class)
          .isEqualTo(theirs);
      assertThat(layout.write(theirs))
          .isEqualTo(new ReflectionPayloadSerializer().serialize(theirs));
    }
  }

  private static boolean hasText(Class<?> type) {
    return Stream.of(type.getDeclaredFields()).anyMatch(field -> field.getType() == String.class);
  }

  @Test
  void aTextThatIsTooLongIsCutAndLeavesTheNextFieldAlone() {
    PayloadLayout layout = PayloadLayout.of(Statustext.class);
    Statustext sent = Statustext.builder().text("x".repeat(60)).id(7).build();
    Statustext read = (Statustext) layout.read(layout.write(sent));
    assertThat(read.text()).isEqualTo("x".repeat(50));
    assertThat(read.id()).isEqualTo(7);
  }
}

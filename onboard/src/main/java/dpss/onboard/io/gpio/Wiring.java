package dpss.onboard.io.gpio;

import com.pi4j.io.gpio.digital.DigitalState;
import dpss.onboard.support.toml.Section;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An aircraft's {@code [gpio]}. Pins have their BCM numbers.
 *
 * @param debounceMs how long an input must stay active to count
 * @param loopbackLeft the output that a jumper wire joins to the left input, for the loop-back test
 */
public record Wiring(
    int left,
    int right,
    @Nullable Integer endpoint,
    @Nullable Integer led,
    Level active,
    Pull pull,
    int debounceMs,
    int loopbackLeft,
    int loopbackRight) {
  public static final Wiring USUAL =
      new Wiring(17, 27, null, null, Level.HIGH, Pull.DOWN, 2, 23, 24);
  private static final int MAX_PIN = 57;

  /** The level at which a sensor reports a UAV. */
  public enum Level {
    HIGH,
    LOW
  }

  /** The resistor inside the Pi. */
  public enum Pull {
    DOWN,
    UP,
    OFF
  }

  public static Wiring read(Section section) {
    Level active = section.choice("active", Level.HIGH);
    Wiring wiring =
        new Wiring(
            section.integer("left", 0, MAX_PIN, USUAL.left),
            section.integer("right", 0, MAX_PIN, USUAL.right),
            section.optionalInteger("endpoint", 0, MAX_PIN),
            section.optionalInteger("led", 0, MAX_PIN),
            active,
            // So that a wire that falls off reads as nobody there.
            section.choice("pull", active == Level.HIGH ? Pull.DOWN : Pull.UP),
            section.integer("debounce_ms", 0, 1_000, USUAL.debounceMs),
            section.integer("loopback_left", 0, MAX_PIN, USUAL.loopbackLeft),
            section.integer("loopback_right", 0, MAX_PIN, USUAL.loopbackRight));
    List<Integer> pins =
        Stream.of(wiring.left, wiring.right, wiring.endpoint, wiring.led)
            .filter(Objects::nonNull)
            .toList();
    if (Set.copyOf(pins).size() < pins.size()) {
      section.reject(
          "right", "two of left, right, endpoint and led are on one pin. Give each its own.");
    }
    return wiring;
  }

  DigitalState level(boolean isActive) {
    return DigitalState.getState(isActive == (active == Level.HIGH));
  }
}

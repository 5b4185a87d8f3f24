package dpss.onboard.io.gpio;

import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalInputBase;
import com.pi4j.io.gpio.digital.DigitalInputConfig;
import com.pi4j.io.gpio.digital.DigitalInputProviderBase;
import com.pi4j.io.gpio.digital.DigitalState;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A Pi4J provider whose levels are set by the simulator. It is never found by detection, as Pi4J's
 * own mock would be, so it cannot stand in for real pins by accident.
 */
final class EmulatedLines extends DigitalInputProviderBase {
  private final Map<Integer, DigitalState> levels = new ConcurrentHashMap<>();
  private final DigitalState idle;

  EmulatedLines(DigitalState idle) {
    super("dpss-emulated-digital-input");
    this.idle = idle;
  }

  void set(int pin, DigitalState level) {
    levels.put(pin, level);
  }

  @Override
  public DigitalInput create(DigitalInputConfig config) {
    Integer pin = config.address();
    return new DigitalInputBase(this, config) {
      @Override
      public DigitalState state() {
        return levels.getOrDefault(pin, idle);
      }
    };
  }
}

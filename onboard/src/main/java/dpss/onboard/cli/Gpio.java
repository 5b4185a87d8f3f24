package dpss.onboard.cli;

import dpss.onboard.control.Pins;
import dpss.onboard.io.gpio.PinDriver;
import dpss.onboard.io.gpio.Wiring;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.ProximityPins;
import java.util.function.Consumer;

/** The pins of a flight: real ones, or none where the mission and the wiring need none. */
record Gpio(ProximityPins pins, Consumer<Boolean> led) implements AutoCloseable {
  private static final ProximityPins NONE =
      new ProximityPins() {
        @Override
        public Pins read() {
          return Pins.QUIET;
        }

        @Override
        public void close() {}
      };

  static boolean needed(Mission mission, Wiring wiring) {
    return mission.proximity().usesPins() || wiring.endpoint() != null || wiring.led() != null;
  }

  static Gpio open(Mission mission, Wiring wiring) {
    if (!needed(mission, wiring)) {
      return new Gpio(NONE, shines -> {});
    }
    PinDriver driver = PinDriver.real(wiring);
    return new Gpio(driver, wiring.led() == null ? shines -> {} : driver.output(wiring.led()));
  }

  @Override
  public void close() {
    pins.close();
  }
}

package dpss.onboard.io.gpio;

import dpss.onboard.control.Pins;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.port.ProximityPins;
import java.util.function.Consumer;

/** The inputs in a HIL test: the simulator drives them, and the flight's own driver reads them. */
public final class BenchPins implements ProximityPins {
  private final PinDriver driver;
  private final Consumer<Pins> drive;

  private BenchPins(PinDriver driver, Consumer<Pins> drive) {
    this.driver = driver;
    this.drive = drive;
  }

  /** Pins that exist only in memory. They do not bounce. */
  public static BenchPins emulated(Wiring wiring) {
    EmulatedLines lines = new EmulatedLines(wiring.level(false));
    PinDriver driver = new PinDriver(lines, wiring, 0);
    return new BenchPins(
        driver,
        pins -> {
          lines.set(wiring.left(), wiring.level(pins.left()));
          lines.set(wiring.right(), wiring.level(pins.right()));
          driver.sample(0);
        });
  }

  /** Real outputs, joined to the real inputs by jumper wires. */
  public static BenchPins loopback(Wiring wiring) {
    PinDriver driver = PinDriver.real(wiring);
    try {
      Loopback wires =
          new Loopback(
              wiring,
              driver,
              driver.output(wiring.loopbackLeft()),
              driver.output(wiring.loopbackRight()));
      wires.test();
      return new BenchPins(driver, wires::drive);
    } catch (NotReadyException e) {
      driver.close();
      throw e;
    }
  }

  public void set(Pins pins) {
    drive.accept(pins);
  }

  @Override
  public Pins read() {
    return driver.read();
  }

  @Override
  public void close() {
    driver.close();
  }
}

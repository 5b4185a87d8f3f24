package dpss.onboard.io.gpio;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dpss.onboard.control.Pins;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.time.Waits;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Two outputs that jumper wires join to the two inputs. */
final class Loopback {
  /** Beyond the debounce time, for a level to cross the wire. */
  private static final long SETTLE_MS = 2;

  private final Wiring wiring;
  private final PinDriver driver;
  private final Consumer<Boolean> left;
  private final Consumer<Boolean> right;
  private @Nullable Pins driven;

  Loopback(Wiring wiring, PinDriver driver, Consumer<Boolean> left, Consumer<Boolean> right) {
    this.wiring = wiring;
    this.driver = driver;
    this.left = left;
    this.right = right;
  }

  /** Returns once the inputs have had time to follow. */
  void drive(Pins pins) {
    if (pins.equals(driven)) {
      return;
    }
    driven = pins;
    left.accept(wiring.level(pins.left()).isHigh());
    right.accept(wiring.level(pins.right()).isHigh());
    for (long waitMs : new long[] {SETTLE_MS, wiring.debounceMs()}) {
      Waits.until(System.nanoTime() + MILLISECONDS.toNanos(waitMs));
      driver.sample(System.nanoTime());
    }
    driver.read(); // what was latched before the change belongs to the last tick
  }

  /** Tries each wire before the run, so that one that is missing or crossed is named. */
  void test() {
    for (Pins trial :
        List.of(new Pins(true, false, false), new Pins(false, true, false), Pins.QUIET)) {
      drive(trial);
      Pins seen = driver.read();
      if (seen.left() != trial.left() || seen.right() != trial.right()) {
        throw new NotReadyException(
            Text.format(
                "the loop-back does not carry its signals. Join GPIO %d to GPIO %d and GPIO %d to GPIO %d, with the sensors unplugged.",
                wiring.loopbackLeft(), wiring.left(), wiring.loopbackRight(), wiring.right()));
      }
    }
  }
}

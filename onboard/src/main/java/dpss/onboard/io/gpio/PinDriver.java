package dpss.onboard.io.gpio;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalInputProvider;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.PullResistance;
import com.pi4j.plugin.gpiod.provider.gpio.digital.GpioDDigitalInputProvider;
import com.pi4j.plugin.gpiod.provider.gpio.digital.GpioDDigitalOutputProvider;
import com.pi4j.provider.Provider;
import dpss.onboard.control.Pins;
import dpss.onboard.error.IoErrors;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.port.ProximityPins;
import dpss.onboard.support.time.Waits;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the inputs through Pi4J, whether they are real or emulated. It polls, because Pi4J 2's
 * listeners are now and then dead from the start.
 */
public final class PinDriver implements ProximityPins {
  private static final long POLL_NS = 1_000_000;

  private final Context pi4j;
  private final Wiring wiring;
  private final Input left;
  private final Input right;
  private final @Nullable Input endpoint;
  private volatile boolean closed;
  private volatile @Nullable RuntimeException failure;
  private @Nullable Thread poller;

  private record Input(DigitalInput line, PulseLatch latch) {}

  PinDriver(
      DigitalInputProvider inputs, Wiring wiring, long debounceMs, Provider<?, ?, ?>... more) {
    this.wiring = wiring;
    pi4j = Pi4J.newContextBuilder().add(inputs).add(more).build();
    try {
      left = input(inputs, wiring.left(), debounceMs);
      right = input(inputs, wiring.right(), debounceMs);
      endpoint = wiring.endpoint() == null ? null : input(inputs, wiring.endpoint(), debounceMs);
    } catch (RuntimeException e) {
      pi4j.shutdown();
      throw e;
    }
  }

  /** The Pi's own pins, sampled every millisecond. If there are none, nothing takes their place. */
  public static PinDriver real(Wiring wiring) {
    try {
      PinDriver driver =
          new PinDriver(
              GpioDDigitalInputProvider.newInstance(),
              wiring,
              wiring.debounceMs(),
              GpioDDigitalOutputProvider.newInstance());
      driver.startPolling();
      return driver;
    } catch (RuntimeException | LinkageError e) {
      throw unavailable(e);
    }
  }

  private static NotReadyException unavailable(Throwable cause) {
    return new NotReadyException(
        "cannot open the GPIO pins ("
            + IoErrors.reason(cause)
            + "). They need a Raspberry Pi 4 or 5, a user in the group gpio, and no other program on them.",
        cause);
  }

  private Input input(DigitalInputProvider provider, int pin, long debounceMs) {
    PullResistance pull =
        switch (wiring.pull()) {
          case DOWN -> PullResistance.PULL_DOWN;
          case UP -> PullResistance.PULL_UP;
          case OFF -> PullResistance.OFF;
        };
    DigitalInput line =
        pi4j.create(
            DigitalInput.newConfigBuilder(pi4j)
                .id("in-" + pin)
                .address(pin)
                .pull(pull)
                .provider(provider.id()));
    return new Input(line, new PulseLatch(MILLISECONDS.toNanos(debounceMs)));
  }

  /** An output on the same chip: true drives it high. It is low again when the driver closes. */
  public Consumer<Boolean> output(int pin) {
    try {
      DigitalOutput line =
          pi4j.create(
              DigitalOutput.newConfigBuilder(pi4j)
                  .id("out-" + pin)
                  .address(pin)
                  .initial(DigitalState.LOW)
                  .shutdown(DigitalState.LOW));
      return high -> line.state(DigitalState.getState(high));
    } catch (RuntimeException e) {
      throw unavailable(e);
    }
  }

  private void startPolling() {
    poller = new Thread(this::poll, "gpio-poller");
    poller.setDaemon(true);
    poller.start();
  }

  private void poll() {
    try {
      while (!closed) {
        sample(System.nanoTime());
        LockSupport.parkNanos(POLL_NS);
      }
    } catch (RuntimeException e) {
      failure = e;
    }
  }

  void sample(long nowNs) {
    sample(left, nowNs);
    sample(right, nowNs);
    if (endpoint != null) {
      sample(endpoint, nowNs);
    }
  }

  private void sample(Input input, long nowNs) {
    input.latch().sample(input.line().state() == wiring.level(true), nowNs);
  }

  /** Throws if the pins can no longer be read: stale levels must not pass for fresh ones. */
  @Override
  public Pins read() {
    RuntimeException cause = failure;
    if (cause != null) {
      throw unavailable(cause);
    }
    return new Pins(
        left.latch().take(), right.latch().take(), endpoint != null && endpoint.latch().take());
  }

  @Override
  public void close() {
    closed = true;
    if (poller != null) {
      Waits.join(poller, 1_000);
    }
    pi4j.shutdown();
  }
}

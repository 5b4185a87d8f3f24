package dpss.onboard.io.gpio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.pi4j.io.gpio.digital.DigitalState;
import dpss.onboard.control.Pins;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.support.toml.TomlFile;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class PinDriverTest {
  private static final long MS = 1_000_000;
  private static final Pins LEFT = new Pins(true, false, false);

  private static Wiring wiring(String toml) {
    TomlFile file = TomlFile.parse(toml, "aircraft.toml");
    Wiring wiring = Wiring.read(file.root());
    file.finish();
    return wiring;
  }

  /** Samples the left input each millisecond, at these levels, and then reads. */
  private static Pins afterLevels(Wiring wiring, String levels) {
    EmulatedLines lines = new EmulatedLines(wiring.level(false));
    try (PinDriver driver = new PinDriver(lines, wiring, wiring.debounceMs())) {
      for (int i = 0; i < levels.length(); i++) {
        lines.set(wiring.left(), DigitalState.getState(levels.charAt(i) == '1'));
        driver.sample(i * MS);
      }
      Pins read = driver.read();
      assertThat(driver.read()).as("the next tick").isEqualTo(Pins.QUIET);
      return read;
    }
  }

  @Test
  void aPulseShorterThanATickIsNotLostAndABounceIs() {
    assertThat(afterLevels(Wiring.USUAL, "0011100")).isEqualTo(LEFT);
    assertThat(afterLevels(Wiring.USUAL, "0110110")).isEqualTo(Pins.QUIET);
  }

  @Test
  void anActiveLowSensorIsPulledUp() {
    Wiring low = wiring("active = \"low\"");
    assertThat(low.pull()).isEqualTo(Wiring.Pull.UP);
    assertThat(afterLevels(low, "1100011")).isEqualTo(LEFT);
    assertThat(afterLevels(low, "1111111")).isEqualTo(Pins.QUIET);
  }

  @Test
  void twoInputsCannotShareAPin() {
    assertThatThrownBy(() -> wiring("left = 5\nendpoint = 5")).hasMessageContaining("one pin");
  }

  @Test
  void theLoopBackCarriesTheSimulatorsPinsAndNamesCrossedWires() {
    Wiring wiring = Wiring.USUAL;
    EmulatedLines lines = new EmulatedLines(DigitalState.LOW);
    Consumer<Boolean> toLeft = high -> lines.set(wiring.left(), DigitalState.getState(high));
    Consumer<Boolean> toRight = high -> lines.set(wiring.right(), DigitalState.getState(high));
    try (PinDriver driver = new PinDriver(lines, wiring, wiring.debounceMs())) {
      Loopback wired = new Loopback(wiring, driver, toLeft, toRight);
      wired.test();
      wired.drive(LEFT);
      assertThat(List.of(driver.read(), driver.read())).containsOnly(LEFT);
      assertThatThrownBy(new Loopback(wiring, driver, toRight, toLeft)::test)
          .hasMessageContaining("Join GPIO 23 to GPIO 17");
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "os.arch", matches = "amd64|x86_64")
  void realPinsThatAreNotThereAreRefused() {
    assertThatThrownBy(() -> PinDriver.real(Wiring.USUAL))
        .isInstanceOf(NotReadyException.class)
        .hasMessageContaining("Raspberry Pi");
  }
}

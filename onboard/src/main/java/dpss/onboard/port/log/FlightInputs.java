package dpss.onboard.port.log;

import dpss.onboard.control.Pins;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.radio.Contact;
import dpss.onboard.port.radio.DutyReport;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the supervisor is told in one tick.
 *
 * @param vehicle null until an autopilot has been heard
 * @param traffic the aircraft in the air nearby
 * @param fleet what is known of the other aircraft; it is given once a second, and null between
 * @param order a fresh command for this aircraft
 * @param problems what preflight finds wrong; it looks only while the aircraft is not ours
 * @param stopping why the program must end, once it must
 */
public record FlightInputs(
    @Nullable VehicleState vehicle,
    Pins pins,
    List<Contact> traffic,
    @Nullable List<DutyReport> fleet,
    @Nullable Order order,
    boolean brokerUp,
    List<String> problems,
    @Nullable Stop stopping) {

  /** Why a program ends. */
  public enum Stop {
    SIGNAL,
    INTERNAL_ERROR
  }
}

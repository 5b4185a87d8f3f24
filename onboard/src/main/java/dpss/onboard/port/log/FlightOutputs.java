package dpss.onboard.port.log;

import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.radio.Movement;
import org.jspecify.annotations.Nullable;

/**
 * All that the supervisor decides in one tick.
 *
 * @param place the number in the rule that it holds on patrol; null while it is not on patrol
 * @param intent what its beacon tells the others to expect; null on the ground
 * @param givingWay whether it is stopping or stepping aside for another aircraft
 * @param refusal why it does not follow this tick's command; null if it does, or there is none
 */
public record FlightOutputs(
    Stage stage,
    Demand demand,
    @Nullable Integer place,
    Movement.@Nullable Intent intent,
    boolean givingWay,
    @Nullable String refusal) {}

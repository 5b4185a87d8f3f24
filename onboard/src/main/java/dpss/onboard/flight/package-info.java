/**
 * A flight from pad to pad.
 *
 * <ul>
 *   <li>{@link FlightLoop} reads the ports, through {@code Preflight}, {@code OrderGate} and {@code
 *       Neighbours}, and applies what is decided.
 *   <li>{@link Supervisor} decides. Its memory is a {@code FlightState}, which holds a {@code
 *       FlightStage} and, in the air, a {@code Sortie}.
 *   <li>{@code Hazards} and {@code Commands} change the stage, by {@code FailsafeTable} and {@code
 *       CommandTable}.
 *   <li>{@code TakeOff} and {@code Navigator} fly a stage, and {@code Steering} and {@code GiveWay}
 *       move the set-point.
 *   <li>{@code ReliefSchedule} and {@code Interception} bring a spare to its place.
 * </ul>
 */
package dpss.onboard.flight;

package dpss.onboard.port.log;

import dpss.onboard.geo.Span;

/**
 * What a program that is restarted in the air must know of the flight so far.
 *
 * @param tookOffBootMs on the autopilot's clock
 */
public record FlightMemory(String fingerprint, Stage stage, long tookOffBootMs, Span stretch) {}

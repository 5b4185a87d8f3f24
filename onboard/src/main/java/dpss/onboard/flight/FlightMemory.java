package dpss.onboard.flight;

import dpss.onboard.geo.Span;
import dpss.onboard.records.Stage;

/**
 * What a program that is restarted in the air must know of the flight so far.
 *
 * @param tookOffBootMs on the autopilot's clock
 */
public record FlightMemory(String fingerprint, Stage stage, long tookOffBootMs, Span stretch) {}

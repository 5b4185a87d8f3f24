package dpss.onboard.mission;

import dpss.onboard.toml.Section;

/** The mission's {@code [flight]}: what holds when an autopilot carries the UAVs. */
public record FlightPlan(Envelope envelope) {
  private static final Envelope MULTIROTOR = new Envelope(2, 1, 0.15, 0.05, 0, 0.3, 0.3);

  static FlightPlan read(Section section, Fleet fleet) {
    return new FlightPlan(Envelope.read(section, MULTIROTOR, fleet));
  }
}

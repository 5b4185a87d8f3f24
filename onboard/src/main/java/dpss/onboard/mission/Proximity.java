package dpss.onboard.mission;

import dpss.onboard.support.toml.Section;

/** The mission's {@code [proximity]}: how, and from how far horizontally, UAVs sense each other. */
public record Proximity(double rangeM, Source source) {
  /** Where the two inputs come from. */
  public enum Source {
    GPIO,
    BEACON,
    BOTH
  }

  static Proximity read(Section section, Fleet.Algorithm algorithm) {
    section.require("range_m", "15.0");
    Source usual = algorithm == Fleet.Algorithm.B ? Source.BEACON : Source.GPIO;
    return new Proximity(
        section.number("range_m", 0.1, 10_000, 1), section.choice("source", usual));
  }

  public boolean usesPins() {
    return source != Source.BEACON;
  }

  public boolean usesBeacons() {
    return source != Source.GPIO;
  }
}

package dpss.onboard.mission;

import dpss.onboard.support.toml.Section;
import org.jspecify.annotations.Nullable;

/** The mission's {@code [limits]}. Where a limit is absent, the judge derives one. */
public record Limits(@Nullable Double convergedS, @Nullable Double revisitS, double separationM) {
  static Limits read(Section section) {
    return new Limits(
        section.optionalNumber("converged_s", 0, 1e9),
        section.optionalNumber("revisit_s", 0, 1e9),
        section.number("separation_m", 0.1, 1_000, 2));
  }
}

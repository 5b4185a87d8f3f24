package dpss.onboard.mission;

import dpss.onboard.support.toml.Section;
import org.jspecify.annotations.Nullable;

/**
 * The mission's {@code [altitude]}. The rule sends UAVs to the same place on purpose, and any two
 * meet once those between them are lost, so each UAV has a layer of its own.
 *
 * @param siteAmslM the height above sea level from which the layers count, if the mission says
 */
public record Layers(double lowestM, double spacingM, double ceilingM, @Nullable Double siteAmslM) {
  static Layers read(Section section) {
    return new Layers(
        section.number("lowest_m", 1, 10_000, 20),
        section.number("spacing_m", 0, 1_000, 3),
        section.number("ceiling_m", 1, 10_000, 120),
        section.optionalNumber("site_amsl_m", -500, 9_000));
  }

  /** The height of {@code uav}'s layer above the site. */
  public double altitudeM(int uav) {
    return lowestM + uav * spacingM;
  }
}

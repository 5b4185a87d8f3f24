package dpss.ground.plan.perimeter.collect;

import dpss.ground.plan.crs.CoordinateSystem;
import dpss.ground.plan.perimeter.Candidate;
import org.jspecify.annotations.Nullable;

/**
 * A line with what became of it while it was read.
 *
 * @param withoutFix how many of its points were dropped
 * @param holes how many rings lie inside it
 * @param system null if its format is always in WGS 84, or nothing named one
 */
public record FoundLine(
    Candidate line, Rank rank, int withoutFix, int holes, @Nullable CoordinateSystem system) {
  /** Only main lines compete to be the perimeter. The others are taken when they are asked for. */
  public enum Rank {
    MAIN,
    /** Such as a spot fire in the polygon of its fire. */
    LESSER,
    /** The line through single points, which is a main one where there is no other. */
    PINS
  }

  public FoundLine withRank(Rank other) {
    return new FoundLine(line, other, withoutFix, holes, system);
  }

  public double lengthM() {
    return line.lengthM();
  }
}

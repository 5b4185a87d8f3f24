package dpss.ground.plan.perimeter;

import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a file that does not say it itself.
 *
 * @param columns a table's latitude and longitude columns, as "2,1"
 * @param crs its coordinate system, as "EPSG:32611"
 */
public record Hints(@Nullable String columns, @Nullable String crs) {
  public static final Hints NONE = new Hints(null, null);
}

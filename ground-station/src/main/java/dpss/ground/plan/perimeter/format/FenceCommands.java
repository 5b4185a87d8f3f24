package dpss.ground.plan.perimeter.format;

/** MAVLink's commands for a corner of a fence polygon, as fence files number them. */
public final class FenceCommands {
  public static final int INCLUSION_VERTEX = 5001;
  static final int EXCLUSION_VERTEX = 5002;

  private FenceCommands() {}
}

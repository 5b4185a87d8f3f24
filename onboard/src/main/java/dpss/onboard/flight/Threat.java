package dpss.onboard.flight;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.mission.Terrain;
import dpss.onboard.port.radio.Contact;
import dpss.onboard.port.radio.Movement;

/**
 * Another aircraft that could come too near, as seen from our own course.
 *
 * @param heightM above the surface from which the layers count
 * @param movesForS after which it is taken to stand
 * @param radiusM how far to keep from it horizontally
 */
record Threat(
    Offset offset,
    Offset velocityMps,
    double movesForS,
    double radiusM,
    double heightM,
    Band band) {
  /** An aircraft that has been silent for longer may be flying on without its program. */
  private static final double SILENT_S = 0.8;

  /** Faster than either autopilot climbs or descends by itself. */
  private static final double UNGUIDED_MPS = 3;

  private static final double HOVERING_MPS = 0.7;

  /**
   * One that changes height and is slower than this is taken to stop within {@link #STOPPING_S}.
   */
  private static final double COLUMN_MPS = 4.5;

  private static final double STOPPING_S = 2;

  /** An autopilot that flies by itself holds its place less well than we make it. */
  private static final double SWAY_M = 2;

  /** Its radius grows by the way that it flies in this long, as its report is never quite fresh. */
  private static final double FRESH_LAG_S = 0.15;

  private static final double SILENT_LAG_S = 0.6;

  /** What it may have begun before its beacon could tell. */
  private static final double UNANNOUNCED_S = 1.5;

  /**
   * The heights that it may be at: so far below and above its own now, and growing at these rates.
   */
  record Band(double belowM, double aboveM, double sinkMps, double riseMps) {}

  /** Whether that aircraft can be relied on to keep its own layer. */
  static boolean keepsItsLayer(Movement movement, double ageS, Terrain terrain) {
    boolean strays = ageS > SILENT_S && terrain.steepestSlope() > 0;
    return movement.intent() == Movement.Intent.ON_LAYER && !strays;
  }

  /** {@code clearanceM} is what position errors alone call for. */
  static Threat of(Contact contact, GeoPoint from, double clearanceM, Terrain terrain) {
    Movement movement = contact.movement();
    Offset velocityMps =
        movement.velocityMps().lengthM() < HOVERING_MPS ? Offset.ZERO : movement.velocityMps();
    double speedMps = velocityMps.lengthM();
    boolean silent = contact.ageS() > SILENT_S;
    boolean unguided = movement.intent() == Movement.Intent.UNGUIDED;
    // Flying level over sloping ground changes the height above the surface.
    double slopeMps = terrain.steepestSlope() * speedMps;
    double unseenS = silent ? Movement.RUN_ON_S : 0;
    double riseMps = Math.max(0, movement.climbMps());
    double sinkMps = Math.max(0, -movement.climbMps());
    Band band =
        switch (movement.intent()) {
          case ON_LAYER -> new Band(2 * slopeMps * unseenS, 2 * slopeMps * unseenS, 0, 0);
          case CHANGING_HEIGHT ->
              silent
                  ? new Band(sinkMps * unseenS, riseMps * unseenS, 0, 0)
                  : new Band(0, 0, sinkMps, riseMps);
          case LANDING -> new Band(Double.POSITIVE_INFINITY, 0, 0, 0);
          case UNGUIDED ->
              new Band(
                  UNGUIDED_MPS * UNANNOUNCED_S,
                  UNGUIDED_MPS * UNANNOUNCED_S,
                  UNGUIDED_MPS + slopeMps,
                  UNGUIDED_MPS + slopeMps);
        };
    // One that changes height stays in its column, or is stopping in order to.
    boolean inColumn =
        movement.intent() == Movement.Intent.CHANGING_HEIGHT
            || movement.intent() == Movement.Intent.LANDING;
    double movesForS = inColumn && speedMps < COLUMN_MPS ? STOPPING_S : Double.POSITIVE_INFINITY;
    double flownS = Math.min(contact.ageS(), Movement.RUN_ON_S);
    double extraM =
        (unguided || movement.intent() == Movement.Intent.LANDING ? SWAY_M : 0)
            + speedMps * (silent ? SILENT_LAG_S : FRESH_LAG_S);
    return new Threat(
        from.offsetTo(contact.place()).plus(velocityMps.times(flownS)),
        velocityMps,
        silent ? Movement.RUN_ON_S - flownS : movesForS,
        clearanceM + extraM + movement.doubtM(),
        movement.heightM() - terrain.surfaceM(contact.place()),
        band);
  }

  /** How far outside its radius a place will be, {@code afterS} from now. */
  double roomM(Offset place, double afterS) {
    double flownS = Math.min(afterS, movesForS);
    double eastM = offset.eastM() + velocityMps.eastM() * flownS - place.eastM();
    double northM = offset.northM() + velocityMps.northM() * flownS - place.northM();
    return Math.sqrt(eastM * eastM + northM * northM) - radiusM;
  }

  /** How far above or below all of its band a height will be; negative inside. */
  double heightGapM(double otherM, double afterS) {
    return Math.max(
        otherM - (heightM + band.aboveM + band.riseMps * afterS),
        heightM - band.belowM - band.sinkMps * afterS - otherM);
  }
}

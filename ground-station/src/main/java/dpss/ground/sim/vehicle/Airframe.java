package dpss.ground.sim.vehicle;

import dpss.onboard.geo.Offset;

/**
 * Where a multirotor really is. It follows a wanted velocity with limits on acceleration and jerk.
 * Places are on the plane of the {@link Site}, and heights are above the site.
 */
public final class Airframe {
  public static final Offset STILL = new Offset(0, 0);

  private static final double VELOCITY_GAIN_PER_S = 2.5;
  private static final double MAX_CLIMB_MPS = 2.5;
  private static final double MAX_DESCENT_MPS = 1.5;
  private static final double MAX_TURN_DEG_PER_S = 90;
  private static final double GRAVITY_MPS2 = 9.81;

  /** The mission's acceleration that stands for the recorded vehicles. */
  private static final double RECORDED_MPS2 = 2;

  /** A vehicle that is asked for this speed or more feels the whole wind. */
  private static final double UNDER_WAY_MPS = 2;

  private final Site site;
  private final double padAboveTerrainM;
  private final double agility;
  private final double speedFactor;
  private final Offset windMps;

  private Limits limits = new Limits(0, 0, 0);
  private Offset place;
  private Offset velocityMps = STILL;
  private Offset accelerationMps2 = STILL;
  private double heightM;
  private double climbMps;
  private double groundM;
  private double yawDeg;
  private boolean onGround = true;
  private double touchDownMps;

  /** What an autopilot allows its vehicle; the speed is through the air. */
  public record Limits(double speedMps, double accelerationMps2, double jerkMps3) {}

  Airframe(Site site, Pad pad, double accelerationMps2, double speedFactor, Offset windMps) {
    this.site = site;
    this.speedFactor = speedFactor;
    this.windMps = windMps;
    agility = Double.isFinite(accelerationMps2) ? accelerationMps2 / RECORDED_MPS2 : 1;
    place = site.offsetOf(pad.place());
    heightM = pad.heightM();
    groundM = heightM;
    padAboveTerrainM = heightM - site.groundM(place);
  }

  /** {@code recorded} holds for the usual vehicle; a mission may make it more or less agile. */
  public void limitTo(Limits recorded) {
    limits =
        new Limits(
            recorded.speedMps(),
            agility * recorded.accelerationMps2(),
            Math.max(1, agility) * recorded.jerkMps3());
  }

  public Limits limits() {
    return limits;
  }

  public Offset place() {
    return place;
  }

  public Offset velocityMps() {
    return velocityMps;
  }

  public double heightM() {
    return heightM;
  }

  public double aboveGroundM() {
    return heightM - groundM;
  }

  public double climbMps() {
    return climbMps;
  }

  /** Clockwise from north, from 0 to 360. */
  public double yawDeg() {
    return yawDeg;
  }

  public boolean onGround() {
    return onGround;
  }

  /** Its speed over the ground as it last touched it. */
  public double touchDownMps() {
    return touchDownMps;
  }

  /** Moves it as a gust would, or as a person who carries it. */
  public void displace(Offset by) {
    place = place.plus(by);
    findGround();
  }

  /**
   * What it flies when it is asked for {@code askedMps}, with its own error and the wind's push.
   */
  public Offset flownMps(Offset askedMps) {
    return askedMps
        .times(speedFactor)
        .plus(windMps.times(Math.min(1, askedMps.lengthM() / UNDER_WAY_MPS)));
  }

  public void fly(Offset wantedMps, double wantedClimbMps, double stepS) {
    if (!onGround) {
      Offset possibleMps = atMost(wantedMps.minus(windMps), limits.speedMps()).plus(windMps);
      Offset wantedMps2 =
          atMost(
              possibleMps.minus(velocityMps).times(VELOCITY_GAIN_PER_S), limits.accelerationMps2());
      accelerationMps2 =
          accelerationMps2.plus(
              atMost(wantedMps2.minus(accelerationMps2), limits.jerkMps3() * stepS));
      velocityMps = velocityMps.plus(accelerationMps2.times(stepS));
    }
    double limitedMps = Math.max(-MAX_DESCENT_MPS, Math.min(MAX_CLIMB_MPS, wantedClimbMps));
    climbMps += (limitedMps - climbMps) * VELOCITY_GAIN_PER_S * stepS;
    move(stepS);
  }

  /** With its motors stopped. */
  public void fall(double stepS) {
    climbMps -= GRAVITY_MPS2 * stepS;
    move(stepS);
  }

  public void turnTowards(double wantedDeg, double stepS) {
    double shortDeg = wantedDeg - yawDeg;
    shortDeg -= 360 * Math.rint(shortDeg / 360);
    double mostDeg = onGround ? 0 : MAX_TURN_DEG_PER_S * stepS;
    yawDeg += Math.max(-mostDeg, Math.min(mostDeg, shortDeg));
    yawDeg -= 360 * Math.floor(yawDeg / 360);
  }

  private void move(double stepS) {
    place = place.plus(velocityMps.times(stepS));
    heightM += climbMps * stepS;
    if (heightM > groundM) {
      onGround = false;
      return;
    }
    touchDownMps = onGround ? touchDownMps : velocityMps.lengthM();
    onGround = true;
    heightM = groundM;
    climbMps = 0;
    velocityMps = STILL;
    accelerationMps2 = STILL;
  }

  /** Once a tick is often enough, and saves most of the cost of looking it up. */
  void findGround() {
    groundM = site.groundM(place) + padAboveTerrainM;
    heightM = onGround ? groundM : heightM;
  }

  public static Offset atMost(Offset vector, double length) {
    double squared = vector.dot(vector);
    return vector.times(squared <= length * length ? 1 : length / Math.sqrt(squared));
  }
}

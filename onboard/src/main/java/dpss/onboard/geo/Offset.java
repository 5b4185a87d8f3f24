package dpss.onboard.geo;

/** A step on the local horizontal plane. One of length 1 serves as a heading. */
public record Offset(double eastM, double northM) {
  public static final Offset ZERO = new Offset(0, 0);

  public double lengthM() {
    return Math.sqrt(dot(this));
  }

  public double dot(Offset other) {
    return eastM * other.eastM + northM * other.northM;
  }

  public Offset plus(Offset other) {
    return new Offset(eastM + other.eastM, northM + other.northM);
  }

  public Offset minus(Offset other) {
    return new Offset(eastM - other.eastM, northM - other.northM);
  }

  public Offset times(double factor) {
    return new Offset(eastM * factor, northM * factor);
  }

  /** The same step, or a shorter one in its direction. */
  public Offset atMost(double limitM) {
    double lengthM = lengthM();
    return lengthM <= limitM ? this : times(limitM / lengthM);
  }

  /** How far this point is from the line that leads from the origin to {@code end}. */
  public double distanceToLineM(Offset end) {
    double squaredM2 = end.dot(end);
    double share = squaredM2 == 0 ? 0 : Math.max(0, Math.min(1, dot(end) / squaredM2));
    return minus(end.times(share)).lengthM();
  }

  /** The same step, turned a quarter turn clockwise. */
  public Offset toTheRight() {
    return new Offset(northM, -eastM);
  }
}

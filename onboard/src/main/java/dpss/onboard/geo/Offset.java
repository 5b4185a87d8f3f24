package dpss.onboard.geo;

/** A step on the local horizontal plane. One of length 1 serves as a heading. */
public record Offset(double eastM, double northM) {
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

  /** The same step, turned a quarter turn clockwise. */
  public Offset toTheRight() {
    return new Offset(northM, -eastM);
  }
}

package dpss.onboard.geo;

/** Earth-centred, Earth-fixed coordinates: no seam at the antimeridian, no pinch at the poles. */
public record Ecef(double xM, double yM, double zM) {
  public Ecef minus(Ecef other) {
    return new Ecef(xM - other.xM, yM - other.yM, zM - other.zM);
  }

  public double dot(Ecef other) {
    return xM * other.xM + yM * other.yM + zM * other.zM;
  }

  /** The straight line, which for nearby places on the surface is their horizontal distance. */
  public double distanceM(Ecef other) {
    Ecef gap = minus(other);
    return Math.sqrt(gap.dot(gap));
  }

  /** The point {@code share} of the way to {@code other}. */
  public Ecef towards(Ecef other, double share) {
    return new Ecef(
        xM + (other.xM - xM) * share, yM + (other.yM - yM) * share, zM + (other.zM - zM) * share);
  }

  /** How far from {@code from} to {@code to}, from 0 to 1, the line comes nearest to this point. */
  public double nearestShare(Ecef from, Ecef to) {
    Ecef line = to.minus(from);
    double squaredM2 = line.dot(line);
    return squaredM2 == 0 ? 0 : Math.max(0, Math.min(1, minus(from).dot(line) / squaredM2));
  }
}

package dpss.onboard.geo;

/** A part of the path, from left to right: a UAV's segment, a blind zone, the patrolled stretch. */
public record Span(double fromM, double toM) {
  public double lengthM() {
    return toM - fromM;
  }

  public boolean contains(double positionM) {
    return fromM <= positionM && positionM <= toM;
  }

  /** How far {@code positionM} lies outside; 0 inside. */
  public double excessM(double positionM) {
    return Math.max(0, Math.max(fromM - positionM, positionM - toM));
  }

  /** The end that a UAV reaches when it flies in {@code direction}, 1 or -1. */
  public double endM(int direction) {
    return direction > 0 ? toM : fromM;
  }

  /** Part {@code index}, counted from 0, of {@code count} equal parts. */
  public Span part(long index, long count) {
    return new Span(fromM + lengthM() * index / count, fromM + lengthM() * (index + 1) / count);
  }
}

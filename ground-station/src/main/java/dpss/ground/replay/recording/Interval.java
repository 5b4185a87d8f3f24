package dpss.ground.replay.recording;

/** A time span, in seconds from the start of the patrol. */
public record Interval(double fromS, double toS) {
  public double lengthS() {
    return toS - fromS;
  }

  public boolean contains(double timeS) {
    return fromS <= timeS && timeS <= toS;
  }

  public boolean overlaps(double otherFromS, double otherToS) {
    return fromS <= otherToS && otherFromS <= toS;
  }
}

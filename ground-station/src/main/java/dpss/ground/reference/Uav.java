package dpss.ground.reference;

import org.apache.commons.numbers.fraction.BigFraction;

/** Where a UAV is on the perimeter, and its direction: {@link #RIGHT} or {@link #LEFT}. */
public record Uav(BigFraction location, int direction) {
  public static final int RIGHT = 1;
  public static final int LEFT = -1;

  public Uav {
    if (direction != RIGHT && direction != LEFT) {
      throw new IllegalArgumentException("a direction is 1 or -1, not " + direction);
    }
  }

  Uav flipped() {
    return new Uav(location, -direction);
  }

  Uav movedFor(BigFraction dt) {
    return new Uav(direction == RIGHT ? location.add(dt) : location.subtract(dt), direction);
  }

  boolean isWith(Uav other) {
    return location.equals(other.location);
  }
}

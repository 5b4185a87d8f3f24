package dpss.onboard.route;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;

/** One part of a way, at whose end the aircraft stops. Places on it are given in metres. */
public sealed interface Leg {
  double fromM();

  double toM();

  GeoPoint at(Perimeter path, double positionM);

  /** A step of one metre towards greater positions. */
  Offset heading(Perimeter path, double positionM);

  /** The same line, ending elsewhere. */
  Leg until(double endM);

  /** How much of the corridor its way takes up already, and on which side. */
  default Offset detour() {
    return Offset.ZERO;
  }

  default double lengthM() {
    return Math.abs(toM() - fromM());
  }

  /** Along the perimeter, whose positions it shares. */
  record Along(double fromM, double toM) implements Leg {
    /** Headings are taken over this far to each side, which hides a jagged line. */
    private static final double CHORD_M = 2;

    @Override
    public GeoPoint at(Perimeter path, double positionM) {
      return path.at(positionM);
    }

    @Override
    public Offset heading(Perimeter path, double positionM) {
      Offset before = path.headingAt(positionM - CHORD_M);
      if (before.equals(path.headingAt(positionM + CHORD_M))) {
        return before;
      }
      Offset chord = path.at(positionM - CHORD_M).offsetTo(path.at(positionM + CHORD_M));
      return chord.lengthM() < CHORD_M / 2
          ? path.headingAt(positionM)
          : chord.times(1 / chord.lengthM());
    }

    @Override
    public Leg until(double endM) {
      return new Along(fromM, endM);
    }
  }

  /**
   * A straight line, whose positions count from {@code from}.
   *
   * @param spanM how far {@code to} is from there
   * @param detour how far, at most, the way that it is part of bends round other pads
   */
  record Straight(
      GeoPoint from, GeoPoint to, double spanM, Offset direction, Offset detour, double toM)
      implements Leg {
    private static final double LEAST_M = 0.01;

    public static Straight between(GeoPoint from, GeoPoint to, Offset detour) {
      Offset step = from.offsetTo(to);
      double lengthM = step.lengthM();
      if (lengthM < LEAST_M) {
        Offset north = new Offset(0, 1);
        return new Straight(from, from.plus(north), 1, north, detour, 0);
      }
      return new Straight(from, to, lengthM, step.times(1 / lengthM), detour, lengthM);
    }

    @Override
    public double fromM() {
      return 0;
    }

    @Override
    public GeoPoint at(Perimeter path, double positionM) {
      return from.towards(to, positionM / spanM);
    }

    @Override
    public Offset heading(Perimeter path, double positionM) {
      return direction;
    }

    @Override
    public Leg until(double endM) {
      return new Straight(from, to, spanM, direction, detour, endM);
    }
  }
}

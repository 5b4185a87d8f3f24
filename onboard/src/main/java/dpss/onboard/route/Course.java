package dpss.onboard.route;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;
import java.util.ArrayList;
import java.util.List;

/**
 * A way that is being flown, and how far along it the aircraft is meant to be. It is all that is
 * needed to go on after a hold, a stall or a restart.
 *
 * @param legs the one under way, and those after it; never empty
 * @param velocityMps positive towards greater positions
 */
public record Course(List<Leg> legs, double positionM, double velocityMps) {
  /** At rest, at the start of {@code legs}. */
  public static Course of(List<Leg> legs) {
    return new Course(List.copyOf(legs), legs.get(0).fromM(), 0);
  }

  /** At rest in one place, with nowhere to go. */
  public static Course at(GeoPoint place) {
    return of(List.of(Leg.Straight.between(place, place, Offset.ZERO)));
  }

  /** At rest on the perimeter. */
  public static Course at(double positionM) {
    return of(List.of(new Leg.Along(positionM, positionM)));
  }

  public Leg leg() {
    return legs.get(0);
  }

  public boolean onPerimeter() {
    return leg() instanceof Leg.Along;
  }

  public GeoPoint place(Perimeter path) {
    return leg().at(path, positionM);
  }

  /** Where it comes to rest if it brakes now. */
  public double stoppingM(double accelerationMps2) {
    return positionM + velocityMps * Math.abs(velocityMps) / (2 * accelerationMps2);
  }

  /** The legs after this one, from rest. */
  public Course next() {
    return of(legs.subList(1, legs.size()));
  }

  /** Flies this leg as far as {@code endM}, and then {@code further}. */
  public Course via(double endM, List<Leg> further) {
    List<Leg> all = new ArrayList<>(List.of(leg().until(endM)));
    all.addAll(further);
    return new Course(List.copyOf(all), positionM, velocityMps);
  }
}

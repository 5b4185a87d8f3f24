package dpss.onboard.route;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Terrain;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Plans every way out and home, and says what it costs. The flight, its battery failsafe, the
 * relief schedule, {@code check} and the fence all ask it, so that they cannot disagree.
 */
public final class Routes {
  /** How far a vehicle swings beyond its set-point. */
  private static final double LAG_M = 2.5;

  private final PatrolPlan plan;
  private final Perimeter path;
  private final Launch.Route usual;
  private final List<GeoPoint> surveyed;
  private final FlyingTimes times;
  private final PadDetours detours;

  private Routes(PatrolPlan plan) {
    Launch launch = plan.mission().launch();
    this.plan = plan;
    path = plan.mission().perimeter();
    usual = launch == null ? Launch.Route.PERIMETER : launch.route();
    surveyed = launch == null ? List.of() : launch.pads();
    times = new FlyingTimes(plan);
    detours = new PadDetours(surveyed, plan.padClearanceM(), roomM(plan));
  }

  /**
   * How far an aircraft may be steered from its line, and still be inside the corridor for sure.
   */
  public static double roomM(PatrolPlan plan) {
    return Math.max(
        0,
        plan.mission().flight().corridorM()
            - 1.5 * plan.envelope().greatestPositionErrorM()
            - LAG_M);
  }

  /** This walks the whole perimeter, so keep the result. */
  public static Routes of(PatrolPlan plan) {
    return new Routes(plan);
  }

  public PatrolPlan plan() {
    return plan;
  }

  public FlyingTimes times() {
    return times;
  }

  /** The route that the mission asks for. */
  public Launch.Route usual() {
    return usual;
  }

  /** The pad that a whole flight gives that aircraft. This searches the whole perimeter. */
  public Pad pad(int uav) {
    return padAt(uav, surveyed.get(uav));
  }

  public Pad padAt(int uav, GeoPoint place) {
    return new Pad(uav, place, nearestM(uav, place, path.span()));
  }

  /** The nearest position within {@code stretch}; at a seam or a fold, one of its own segment. */
  public double nearestM(int uav, GeoPoint place, Span stretch) {
    int uavs = plan.mission().fleet().uavs();
    Span own = stretch.part(Math.min(uav, uavs - 1), uavs);
    double anyM = path.nearestM(place, stretch.fromM(), stretch.toM());
    double ownM = path.nearestM(place, own.fromM(), own.toM());
    boolean elsewhere = Math.abs(ownM - anyM) > 4 * plan.padClearanceM();
    double furtherM = place.distanceM(path.at(ownM)) - place.distanceM(path.at(anyM));
    return elsewhere && furtherM <= plan.padClearanceM() / 2 ? ownM : anyM;
  }

  /** From over the pad to a position on the perimeter. */
  public List<Leg> out(Pad pad, double toM) {
    return outFrom(pad, pad.place(), toM).legs();
  }

  /** From a position on the perimeter to over the pad. */
  public List<Leg> home(Pad pad, double fromM) {
    return home(pad, Course.at(fromM), usual).legs();
  }

  /** From the start command until the aircraft is at {@code toM}, on its layer. */
  public double outS(Pad pad, double toM) {
    return FlyingTimes.takeOffS(columnM(pad)) + times.wayS(out(pad, toM));
  }

  /** From rest at {@code fromM} until the aircraft stands on its pad. */
  public double homeS(Pad pad, double fromM) {
    return times.wayS(home(pad, fromM)) + FlyingTimes.landingS(columnM(pad));
  }

  /** How high above its pad an aircraft's layer is. */
  public double columnM(Pad pad) {
    Terrain terrain = plan.mission().terrain();
    return terrain.surfaceM(pad.place())
        - terrain.groundM(pad.place())
        + plan.mission().layers().altitudeM(pad.uav());
  }

  /** Turns a course towards a position on the perimeter, from wherever it has got to. */
  public Course out(Pad pad, Course course, double toM) {
    if (course.onPerimeter()) {
      return along(course, toM, List.of());
    }
    double stopM = course.stoppingM(plan.envelope().accelerationMps2());
    return course.via(stopM, outFrom(pad, course.leg().at(path, stopM), toM).legs());
  }

  /** Turns a course towards the pad, from wherever it has got to. */
  public Course home(Pad pad, Course course, Launch.Route route) {
    if (course.onPerimeter() && route == Launch.Route.PERIMETER) {
      return along(course, pad.exitM(), toPad(pad, path.at(pad.exitM())));
    }
    double stopM = course.stoppingM(plan.envelope().accelerationMps2());
    stopM = course.onPerimeter() ? Math.max(0, Math.min(path.lengthM(), stopM)) : stopM;
    return course.via(stopM, toPad(pad, course.leg().at(path, stopM)));
  }

  /**
   * The course of an aircraft that a pilot hands over at {@code place}. Unless it may fly anywhere,
   * or is nearer its pad, it first makes for the nearest point of the perimeter.
   */
  public Course fromAnywhere(Pad pad, GeoPoint place) {
    double nearestM = nearestM(pad.uav(), place, path.span());
    double offPathM = place.offsetTo(path.at(nearestM)).lengthM();
    double offSpurM =
        pad.place().offsetTo(place).distanceToLineM(pad.place().offsetTo(path.at(pad.exitM())));
    boolean onItsOwn =
        usual == Launch.Route.DIRECT && offPathM > plan.mission().flight().corridorM();
    return onItsOwn || offSpurM < offPathM ? Course.at(place) : Course.at(nearestM);
  }

  private Course outFrom(Pad pad, GeoPoint from, double toM) {
    double entryM = usual == Launch.Route.DIRECT ? toM : pad.exitM();
    GeoPoint entry = path.at(entryM);
    Offset fromPad = pad.place().offsetTo(from);
    boolean overThePad = fromPad.lengthM() < plan.padClearanceM();
    List<Leg> legs = new ArrayList<>();
    if (overThePad || fromPad.distanceToLineM(pad.place().offsetTo(entry)) <= roomM(plan)) {
      legs.addAll(bent(from, overThePad ? detours.bend(pad, entry) : null, entry));
    } else {
      // Only the lines from its pad are routes, so it gets from one to another by way of the pad.
      legs.addAll(toPad(pad, from));
      legs.addAll(bent(pad.place(), detours.bend(pad, entry), entry));
    }
    legs.addAll(along(Course.at(entryM), toM, List.of()).legs());
    return Course.of(legs);
  }

  private List<Leg> toPad(Pad pad, GeoPoint from) {
    return bent(from, detours.bend(pad, from), pad.place());
  }

  private static List<Leg> bent(GeoPoint from, @Nullable GeoPoint bend, GeoPoint to) {
    if (bend == null) {
      return List.of(Leg.Straight.between(from, to, Offset.ZERO));
    }
    Offset line = from.offsetTo(to);
    Offset across = line.toTheRight().times(1 / Math.max(1, line.lengthM()));
    Offset aside = across.times(from.offsetTo(bend).dot(across));
    return List.of(Leg.Straight.between(from, bend, aside), Leg.Straight.between(bend, to, aside));
  }

  /** On a closed perimeter the quicker way may lead across the seam. */
  private Course along(Course course, double toM, List<Leg> further) {
    Course within = course.via(toM, further);
    if (!path.closed()) {
      return within;
    }
    double seamM = toM < course.positionM() ? path.lengthM() : 0;
    List<Leg> beyond = new ArrayList<>(List.of(new Leg.Along(path.lengthM() - seamM, toM)));
    beyond.addAll(further);
    Course across = course.via(seamM, beyond);
    return times.remainingS(across) < times.remainingS(within) ? across : within;
  }
}

package dpss.onboard.flight;

import dpss.onboard.geo.CornerSpeeds;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.autopilot.VehicleState;
import java.util.List;

/**
 * The way from the pad to the perimeter, along it and back, all on the UAV's own layer. Home is
 * reached along the perimeter and then straight out, so that nobody crosses another's pad, or the
 * fire. Each of the methods that fly it takes one tick.
 */
final class Route {
  private static final double CLIMB_MPS = 1.2;
  private static final double ON_LAYER_M = 1.5;
  private static final double THERE_M = 2;
  private static final double LEAST_SPUR_M = 0.2;

  /** So that the turn at an end is always reached, however the vehicle lags. */
  private static final double PAST_END_M = 0.5;

  private final Aircraft aircraft;
  private final PatrolPlan plan;
  private final GeoPoint pad;
  private final double padExitM;
  private final double padSpurM;
  private final double joinM;
  private Leg leg;
  private Carrot carrot;
  private double spurM;
  private double heightM;
  private double climbMps;

  private enum Leg {
    OUT,
    PERIMETER,
    HOME
  }

  /** From where the vehicle is now, at rest. */
  Route(Aircraft aircraft, VehicleState.Position position, GeoPoint pad, Span stretch) {
    this.aircraft = aircraft;
    this.pad = pad;
    plan = aircraft.plan();
    Perimeter path = plan.mission().perimeter();
    padExitM = aircraft.nearestM(pad, path.span());
    padSpurM = pad.distanceM(path.at(padExitM));
    joinM = aircraft.nearestM(position.place(), stretch);
    heightM = aircraft.heightM(position);
    leg = Leg.OUT;
    carrot = spur(position.place(), path.at(joinM));
  }

  private Carrot spur(GeoPoint from, GeoPoint to) {
    boolean atOnePlace = from.distanceM(to) < LEAST_SPUR_M;
    Perimeter line =
        Perimeter.of(List.of(atOnePlace ? to.plus(new Offset(LEAST_SPUR_M, 0)) : from, to), false);
    spurM = line.lengthM();
    return new Carrot(line, CornerSpeeds.of(line, Double.POSITIVE_INFINITY), plan, 0);
  }

  /** Up or down to the layer, and then across to the perimeter. True once the vehicle is on it. */
  boolean join(VehicleState.Position position) {
    if (leg == Leg.OUT && flySpur(position)) {
      leg = Leg.PERIMETER;
      carrot = new Carrot(plan.mission().perimeter(), plan.corners(), plan, joinM);
    }
    return leg == Leg.PERIMETER && hover();
  }

  void patrol(VehicleState.Position position, double velocityMps, Span stretch) {
    int direction = velocityMps > 0 ? 1 : -1;
    double goalM = stretch.endM(direction) + direction * PAST_END_M;
    if (velocityMps == 0 || direction * (goalM - carrot.positionM()) < 0) {
      carrot.brake();
    } else {
      carrot.approach(goalM, Math.abs(velocityMps), alongM(position));
    }
  }

  /** Brakes, and keeps the height. True once it stands. */
  boolean hover() {
    climbMps = 0;
    return carrot.brake();
  }

  /** True once the vehicle is over its pad. */
  boolean goHome(VehicleState.Position position) {
    if (leg == Leg.HOME) {
      return flySpur(position);
    }
    if (leg == Leg.OUT ? hover() : carrot.approach(padExitM, speedMps(), alongM(position))) {
      leg = Leg.HOME;
      carrot = spur(carrot.place(), pad);
    }
    return false;
  }

  private boolean flySpur(VehicleState.Position position) {
    double tickS = plan.mission().fleet().tickS();
    // A vehicle that is already over its pad need not climb in order to land.
    double wantedM = leg == Leg.HOME && spurM < THERE_M ? heightM : aircraft.layerM();
    climbMps = Math.max(-CLIMB_MPS, Math.min(CLIMB_MPS, (wantedM - heightM) / tickS));
    heightM += climbMps * tickS;
    if (carrot.positionM() == 0 && Math.abs(aircraft.heightM(position) - wantedM) > ON_LAYER_M) {
      return false;
    }
    boolean arrived =
        carrot.approach(spurM, speedMps(), alongM(position)) && Math.abs(wantedM - heightM) < 0.01;
    return arrived && carrot.place().offsetTo(position.place()).lengthM() < THERE_M;
  }

  Demand.Setpoint setpoint(VehicleState.Position position) {
    return new Demand.Setpoint(
        carrot.place(), aircraft.siteAmslM(position) + heightM, carrot.velocityMps(), climbMps, 0);
  }

  double alongM(VehicleState.Position position) {
    return carrot.along(position.place());
  }

  double alongMps(VehicleState.Position position) {
    return carrot.along(position.velocityMps());
  }

  /** How far the vehicle is to the side of its route. */
  double asideM(VehicleState.Position position) {
    return carrot.aside(position.place());
  }

  /** How far it has to fly to be over its pad. */
  double homeM() {
    return leg == Leg.PERIMETER
        ? Math.abs(carrot.positionM() - padExitM) + padSpurM
        : carrot.place().offsetTo(pad).lengthM();
  }

  private double speedMps() {
    return plan.mission().fleet().speedMps();
  }
}

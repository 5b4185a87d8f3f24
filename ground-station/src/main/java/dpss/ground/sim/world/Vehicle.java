package dpss.ground.sim.world;

import static java.util.Objects.requireNonNullElse;

import dpss.onboard.geo.Ecef;
import dpss.onboard.geo.Fix;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.Envelope;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.PatrolPlan;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One aircraft, flying along the path on its layer as well as it can. */
final class Vehicle {
  /** As ArduCopter does, it keeps its last command this long and then brakes. */
  private static final double COMMAND_TIMEOUT_S = 3;

  /**
   * It measures as finely as MAVLink reports. Short numbers are also much quicker to write and
   * read.
   */
  private static final double PER_METRE = 1e3;

  private static final double PER_DEGREE = 1e7;

  private final PatrolPlan plan;
  private final Perimeter path;
  private final double tickS;
  private final double layerM;
  private final double speedFactor;
  private final Offset windMps;
  private final Wander alongError;
  private final Wander acrossError;
  private final Wander altitudeError;
  private final Delay<Double> commands;

  private double positionM;
  private double velocityMps;
  private double asideM;
  private double commandMps;
  private double silentS;
  private Ecef place;
  private Ecef placeBefore;

  Vehicle(PatrolPlan plan, int uav, Start start, Offset windMps, SplittableRandom random) {
    Envelope envelope = plan.envelope();
    Fleet fleet = plan.mission().fleet();
    this.plan = plan;
    this.windMps = windMps;
    path = plan.mission().perimeter();
    tickS = fleet.tickS();
    layerM = plan.mission().layers().altitudeM(uav);
    speedFactor = 1 + envelope.speedSpread() * (2 * random.nextDouble() - 1);
    alongError = new Wander(envelope.positionErrorM(), tickS, random);
    acrossError = new Wander(envelope.positionErrorM(), tickS, random);
    altitudeError = new Wander(envelope.altitudeErrorM(), tickS, random);
    commandMps = start.direction() * fleet.speedMps();
    commands = new Delay<>(fleet.ticks(envelope.commandDelayS()), commandMps);
    positionM = start.positionM();
    velocityMps = attainableMps(commandMps);
    place = path.inSpaceAt(positionM);
    placeBefore = place;
  }

  /** Flies one tick; {@code newCommandMps} is null if none came. */
  void fly(@Nullable Double newCommandMps) {
    silentS = newCommandMps == null ? silentS + tickS : 0;
    commandMps = silentS > COMMAND_TIMEOUT_S ? 0 : requireNonNullElse(newCommandMps, commandMps);
    double wantedMps = attainableMps(commands.pass(commandMps));
    double changeMps = wantedMps - velocityMps;
    double changingS = Math.min(tickS, Math.abs(changeMps) / plan.envelope().accelerationMps2());
    double nextMps =
        changingS < tickS
            ? wantedMps
            : velocityMps + Math.copySign(plan.envelope().accelerationMps2() * tickS, changeMps);
    positionM += (velocityMps + nextMps) / 2 * changingS + nextMps * (tickS - changingS);
    velocityMps = nextMps;
    placeBefore = place;
    place = path.inSpaceAt(positionM);
    alongError.step();
    acrossError.step();
    altitudeError.step();
  }

  /** Moves away from the path, on its own layer, as one that flies home does. */
  void peelOff() {
    asideM += plan.mission().fleet().speedMps() * tickS;
  }

  private double attainableMps(double askedMps) {
    if (askedMps == 0) {
      return 0;
    }
    double cruiseMps = plan.mission().fleet().speedMps();
    double flownMps = Math.max(-cruiseMps, Math.min(cruiseMps, askedMps)) * speedFactor;
    double groundMps = flownMps + windMps.dot(path.headingAt(positionM));
    double limitMps = plan.corners().limitMps(positionM);
    return Math.max(-limitMps, Math.min(limitMps, groundMps));
  }

  /** The least horizontal distance to {@code other} at any moment of the last tick. */
  double closestM(Vehicle other) {
    Ecef before = placeBefore.minus(other.placeBefore);
    Ecef now = place.minus(other.place);
    Ecef zero = new Ecef(0, 0, 0);
    return before.towards(now, zero.nearestShare(before, now)).distanceM(zero);
  }

  double positionM() {
    return positionM;
  }

  double velocityMps() {
    return velocityMps;
  }

  double altitudeM() {
    return layerM + altitudeError.value();
  }

  double measuredM() {
    return rounded(positionM + alongError.value(), PER_METRE);
  }

  double measuredMps() {
    return rounded(velocityMps, PER_METRE);
  }

  Fix measuredFix() {
    GeoPoint onPath = path.at(measuredM());
    double acrossM = acrossError.value() + asideM;
    GeoPoint measured =
        acrossM == 0 ? onPath : onPath.plus(path.headingAt(positionM).toTheRight().times(acrossM));
    return new Fix(
        rounded(measured.latitude(), PER_DEGREE),
        rounded(measured.longitude(), PER_DEGREE),
        rounded(altitudeM(), PER_METRE));
  }

  private static double rounded(double value, double perUnit) {
    return Math.round(value * perUnit) / perUnit;
  }
}

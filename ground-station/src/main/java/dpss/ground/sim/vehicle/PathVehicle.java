package dpss.ground.sim.vehicle;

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

/** An aircraft of the rule alone: it needs no autopilot, and flies along the path on its layer. */
public final class PathVehicle {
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

  public PathVehicle(
      PatrolPlan plan,
      int uav,
      double startM,
      int direction,
      Offset windMps,
      SplittableRandom random) {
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
    commandMps = direction * fleet.speedMps();
    commands = new Delay<>(fleet.ticks(envelope.commandDelayS()), commandMps);
    positionM = startM;
    velocityMps = attainableMps(commandMps);
  }

  /** Flies one tick; {@code newCommandMps} is null if none came. */
  public void fly(@Nullable Double newCommandMps) {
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

    alongError.step();
    acrossError.step();
    altitudeError.step();
  }

  /** Moves away from the path, on its own layer, as one that flies home does. */
  public void peelOff() {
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

  public Ecef place() {
    return path.inSpaceAt(positionM);
  }

  public double positionM() {
    return positionM;
  }

  public double velocityMps() {
    return velocityMps;
  }

  public double altitudeM() {
    return layerM + altitudeError.value();
  }

  public double measuredM() {
    return rounded(positionM + alongError.value(), PER_METRE);
  }

  public double measuredMps() {
    return rounded(velocityMps, PER_METRE);
  }

  public Fix measuredFix() {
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

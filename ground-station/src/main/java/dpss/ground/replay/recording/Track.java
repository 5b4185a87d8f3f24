package dpss.ground.replay.recording;

import dpss.ground.replay.Moment;
import dpss.ground.replay.recording.ticks.AircraftState;
import dpss.ground.replay.recording.ticks.Samples;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.patrol.Phase;
import dpss.onboard.port.log.Stage;
import org.jspecify.annotations.Nullable;

/**
 * One UAV's ticks from all its logs, in order of time. Times count from the start of the patrol, so
 * those of the take-off are negative. Methods take the index of a tick.
 */
public final class Track {
  /** A longer silence between two ticks is a break in the track. Telemetry comes once a second. */
  public static final double MAX_STEP_S = 2.5;

  private final int uav;
  private final Samples samples;
  private final long zeroUs;

  /** {@code zeroUs} is the start of the patrol, on the clock of the samples. */
  Track(int uav, Samples samples, long zeroUs) {
    this.uav = uav;
    this.samples = samples;
    this.zeroUs = zeroUs;
  }

  public int uav() {
    return uav;
  }

  Samples samples() {
    return samples;
  }

  long zeroUs() {
    return zeroUs;
  }

  public int size() {
    return samples.size();
  }

  public double timeS(int i) {
    return (samples.timeUs(i) - zeroUs) / 1e6;
  }

  /** The last tick at or before {@code timeS}, or -1. */
  public int indexAt(double timeS) {
    return samples.lastAt(timeUs -> (timeUs - zeroUs) / 1e6 <= timeS);
  }

  /** Whether a patrol controller was in charge. Direction, phase and inputs mean nothing else. */
  public boolean patrolling(int i) {
    return samples.has(i, Samples.PATROLLING);
  }

  /** Whether it was patrolling and knew where it was. */
  public boolean onPath(int i) {
    return patrolling(i) && !Double.isNaN(positionM(i));
  }

  /** Along the perimeter, as the UAV measured it; NaN if it had none. */
  public double positionM(int i) {
    return samples.positionM(i);
  }

  public double velocityMps(int i) {
    return samples.velocityMps(i);
  }

  /** What its controller told the vehicle to fly, along the perimeter. */
  public double commandedMps(int i) {
    return samples.commandedMps(i);
  }

  /** The direction that it decided on in this tick, 1 or -1. */
  public int direction(int i) {
    return samples.has(i, Samples.HEADING_RIGHT) ? 1 : -1;
  }

  public Phase phase(int i) {
    return samples.phase(i);
  }

  /** Whether the proximity pin on the side of {@code direction} was active. */
  public boolean pin(int i, int direction) {
    return samples.has(i, direction > 0 ? Samples.RIGHT_PIN : Samples.LEFT_PIN);
  }

  /** Whether a beacon showed a neighbour on the side of {@code direction}. */
  public boolean peer(int i, int direction) {
    return samples.has(i, direction > 0 ? Samples.RIGHT_PEER : Samples.LEFT_PEER);
  }

  public boolean endpointPin(int i) {
    return samples.has(i, Samples.ENDPOINT_PIN);
  }

  /** Whether it measured a {@link #place} and an {@link #altitudeM}. */
  public boolean hasFix(int i) {
    return !Double.isNaN(altitudeM(i));
  }

  public GeoPoint place(int i) {
    return samples.place(i);
  }

  /** Above the site. */
  public double altitudeM(int i) {
    return samples.altitudeM(i);
  }

  /** The place of the last fix at or before this tick; null if there is none. */
  public @Nullable GeoPoint lastPlace(int i) {
    int last = i;
    while (last >= 0 && !hasFix(last)) {
      last--;
    }
    return last < 0 ? null : place(last);
  }

  /** Who flew this tick. In the track of a place that changes with each relief. */
  public int aircraft(int i) {
    return AircraftState.aircraft(samples.state(i));
  }

  /** The place in the rule that it held, if it was patrolling. */
  public int ruleNumber(int i) {
    return AircraftState.ruleNumber(samples.state(i));
  }

  public Stage stage(int i) {
    return AircraftState.stage(samples.state(i));
  }

  public boolean airborne(int i) {
    return AircraftState.airborne(samples.state(i));
  }

  /** Whether, on patrol, it was giving way or could not reach its autopilot. */
  public boolean paused(int i) {
    return AircraftState.paused(samples.state(i));
  }

  /** In whole percents; NaN if it is not known. */
  public double batteryPercent(int i) {
    int percent = AircraftState.batteryPercent(samples.state(i));
    return percent == AircraftState.UNKNOWN ? Double.NaN : percent;
  }

  /** Whether no tick is missing between this one and the one before. */
  public boolean follows(int i) {
    return samples.has(i, Samples.FOLLOWS);
  }

  /** Who was where in this tick, for a finding. */
  public Moment moment(int i) {
    double positionM = positionM(i);
    return new Moment(aircraft(i), timeS(i), Double.isNaN(positionM) ? null : positionM);
  }

  /** Whether it decided to turn in this tick. */
  public boolean turns(int i) {
    return i > 0 && patrolling(i) && patrolling(i - 1) && direction(i) != direction(i - 1);
  }
}

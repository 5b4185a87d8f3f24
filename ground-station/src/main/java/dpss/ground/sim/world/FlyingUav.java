package dpss.ground.sim.world;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.sim.autopilot.EmulatedAutopilot;
import dpss.ground.sim.vehicle.Airframe;
import dpss.ground.sim.vehicle.Delay;
import dpss.ground.sim.vehicle.Multirotor;
import dpss.onboard.bench.BenchOutput;
import dpss.onboard.bench.FlightSense;
import dpss.onboard.control.Pins;
import dpss.onboard.geo.Ecef;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Span;
import dpss.onboard.io.mavlink.Frame;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.patrol.Estimate;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Status;
import dpss.onboard.port.radio.Beacon;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A UAV that flies from pad to pad: a multirotor, its autopilot, and the program that guides it.
 */
public final class FlyingUav extends SimulatedUav {
  /** The GPS time at the first tick of every run. */
  private static final Instant EPOCH = Instant.parse("2026-01-01T12:00:00Z");

  /** The emulated autopilots react after this long by themselves, as the real ones were seen to. */
  private static final double OWN_DELAY_S = 0.3;

  private static final double DETECTABLE_ABOVE_M = 1;
  public static final double USUAL_DRAIN_FACTOR = 1.3;
  public static final double USUAL_GLITCH_M = 25;
  private static final double MOVING_MPS = 0.5;

  private final Airfield airfield;
  private final Airwaves airwaves;
  private final Multirotor vehicle;
  private final Companion companion;
  private final Delay<List<Frame>> toAutopilot;
  private EmulatedAutopilot autopilot;
  private long tick;
  private int pilotSwitches;
  private boolean sentSetpoint;
  private boolean sentFlightCommand;
  private long setpointHeardTick = Integer.MIN_VALUE;

  FlyingUav(
      PatrolPlan plan,
      int number,
      Airfield airfield,
      Airwaves airwaves,
      Multirotor vehicle,
      @Nullable Estimate firstEstimate,
      long tick,
      SplittableRandom random) {
    super(plan, number, below(vehicle), random);
    this.airfield = airfield;
    this.airwaves = airwaves;
    this.vehicle = vehicle;
    this.tick = tick;
    Mission mission = plan.mission();
    companion = new Companion(mission.fleet(), vehicle.pad().heightM(), firstEstimate);
    toAutopilot =
        new Delay<>(
            mission.fleet().ticks(mission.simulation().envelope().commandDelayS() - OWN_DELAY_S),
            List.of());
    autopilot = bootAutopilot();
  }

  private static Ecef below(Multirotor vehicle) {
    Offset place = vehicle.airframe().place();
    return new Ecef(place.eastM(), place.northM(), 0);
  }

  private EmulatedAutopilot bootAutopilot() {
    Instant now = EPOCH.plusMillis(plan.mission().fleet().tickTimeUs(tick) / 1_000);
    EmulatedAutopilot booted =
        new EmulatedAutopilot(airfield.autopilot(), number + 1, vehicle, now);
    booted.configure(airfield.parameters(number));
    return booted;
  }

  public Multirotor vehicle() {
    return vehicle;
  }

  public EmulatedAutopilot autopilot() {
    return autopilot;
  }

  public Companion companion() {
    return companion;
  }

  /** As its program last reported it; preflight before it has. */
  public Stage stage() {
    Status status = companion.status();
    return status == null ? Stage.PREFLIGHT : status.stage();
  }

  /** One that is lost has vanished, and stays where it was last. */
  public boolean lost() {
    return suffers(Fault.Kind.UAV_LOST);
  }

  public boolean airborne() {
    return !vehicle.airframe().onGround() && !lost();
  }

  /** Whether it is lost, or stands on the ground with its motors off. */
  public boolean down() {
    return lost() || (vehicle.airframe().onGround() && !autopilot.armed());
  }

  /** Whether any fault is at work on it. */
  public boolean afflicted() {
    return !faults.isEmpty()
        && faults.stream().anyMatch(fault -> fault.kind() != Fault.Kind.UAV_JOINS);
  }

  /** How often a pilot or a failsafe of its autopilot has taken it. */
  public int takeovers() {
    return pilotSwitches + autopilot.failsafes();
  }

  /** Whether its program sent a set-point or a flight command in the last tick, heard or not. */
  public boolean programCommanded() {
    return sentSetpoint || sentFlightCommand;
  }

  /** How long ago a set-point last reached its autopilot. */
  public double sinceSetpointS() {
    return (tick - setpointHeardTick) * plan.mission().fleet().tickS();
  }

  /** The pilot moves the mode switch. */
  public void pilotSelects(EmulatedAutopilot.Flying how) {
    pilotSwitches++;
    autopilot.switchTo(how);
  }

  /** Sends its program an order, which is lost if its radio is down. */
  public void deliver(Order order) {
    if (!suffers(Fault.Kind.LINK_DOWN)) {
      companion.receive(order);
    }
  }

  /** A sound, full pack takes the place of the old one, and of its faults. */
  public void swapBattery() {
    vehicle.battery().swap(100);
    faults.removeIf(
        fault -> fault.kind() == Fault.Kind.LOW_BATTERY || fault.kind() == Fault.Kind.WEAK_BATTERY);
  }

  public void rebootAutopilot() {
    autopilot = bootAutopilot();
  }

  @Override
  boolean detectable() {
    return vehicle.airframe().aboveGroundM() > DETECTABLE_ABOVE_M;
  }

  @Override
  void begin(Fault fault) {
    super.begin(fault);
    switch (fault.kind()) {
      case LOW_BATTERY ->
          vehicle
              .battery()
              .drainTo(requireNonNullElse(fault.size(), plan.mission().flight().reservePercent()));
      case WEAK_BATTERY ->
          vehicle.battery().weaken(requireNonNullElse(fault.size(), USUAL_DRAIN_FACTOR));
      case POSITION_GLITCH ->
          vehicle
              .estimator()
              .setGlitch(sideways().times(requireNonNullElse(fault.size(), USUAL_GLITCH_M)));
      default -> {
        // The others work for as long as they are listed.
      }
    }
  }

  /** To the right of its track, or to the east if it stands still. */
  private Offset sideways() {
    Offset velocityMps = vehicle.airframe().velocityMps();
    double speedMps = velocityMps.lengthM();
    return speedMps < MOVING_MPS ? new Offset(1, 0) : velocityMps.toTheRight().times(1 / speedMps);
  }

  @Override
  @Nullable FlightSense sense(long worldTick, List<SimulatedUav> inRange, Span stretch) {
    Pins pins = pins(inRange);
    Offset here = vehicle.airframe().place();
    for (Airwaves.Transmission heard : airwaves.arriving()) {
      if (heard.sender() != number
          && airwaves.carries(heard, here)
          && !deafTo(heard.sender())
          && !sensors.losesBeacon()) {
        companion.receive(heard.beacon());
      }
    }
    boolean brokerUp = !suffers(Fault.Kind.LINK_DOWN) && !suffers(Fault.Kind.BROKER_DOWN);
    return suffers(Fault.Kind.LOOP_STALL) ? null : companion.sense(worldTick, pins, brokerUp);
  }

  @Override
  void fly(@Nullable BenchOutput answer) {
    BenchOutput.Sent sent = answer instanceof BenchOutput.Sent fromProgram ? fromProgram : null;
    companion.note(sent);
    passToAutopilot(sent == null ? List.of() : sent.mavlink());
    if (sent != null && !suffers(Fault.Kind.LINK_DOWN)) {
      for (Beacon beacon : sent.beacons()) {
        airwaves.send(new Airwaves.Transmission(number, vehicle.airframe().place(), beacon));
      }
    }
    vehicle.estimator().setGpsWorks(!suffers(Fault.Kind.POSITION_LOST));
    if (!suffers(Fault.Kind.POSITION_GLITCH)) {
      vehicle.estimator().setGlitch(Airframe.STILL);
    }
    List<Frame> telemetry = autopilot.fly(plan.mission().fleet().tickS());
    if (!programRuns()) {
      companion.switchOff();
    } else if (!linkDown(Fault.Ways.FROM_AUTOPILOT)) {
      companion.receive(telemetry);
    }
    moveTo(below(vehicle));
    tick++;
  }

  private void passToAutopilot(List<Frame> frames) {
    sentSetpoint = false;
    sentFlightCommand = false;
    for (Frame frame : frames) {
      sentSetpoint |= EmulatedAutopilot.isSetpoint(frame.message());
      sentFlightCommand |= EmulatedAutopilot.isFlightCommand(frame.message());
    }
    for (Frame frame : toAutopilot.pass(linkDown(Fault.Ways.TO_AUTOPILOT) ? List.of() : frames)) {
      setpointHeardTick = EmulatedAutopilot.isSetpoint(frame.message()) ? tick : setpointHeardTick;
      autopilot.hear(frame);
    }
  }

  private boolean linkDown(Fault.Ways way) {
    for (Fault fault : faults) {
      if (fault.kind() == Fault.Kind.AUTOPILOT_LINK_DOWN
          && (fault.ways() == way || fault.ways() == Fault.Ways.BOTH)) {
        return true;
      }
    }
    return false;
  }
}

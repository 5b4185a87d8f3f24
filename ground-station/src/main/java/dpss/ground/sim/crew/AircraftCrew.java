package dpss.ground.sim.crew;

import dpss.ground.sim.world.FlyingUav;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.ground.Order;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** All that the crew does for one aircraft: its commands, its batteries and its pilot. */
final class AircraftCrew {
  /** A start that was accepted and has come to nothing is given again after this long. */
  private static final double START_AGAIN_S = 30;

  /** The word lapses, so it is renewed. */
  private static final double READY_AGAIN_S = 60;

  private static final double SOONEST_SWAP_S = 5;

  /** One that came down further from its pad is not fetched during the run. */
  private static final double WITHIN_REACH_M = 25;

  /** A pack that loses this much on the ground is changed, as after a landing. */
  private static final double WORTH_FLYING_PERCENT = 50;

  final FlyingUav uav;
  final Pilot pilot;

  private final Mission mission;
  private final boolean survivesHotSwap;
  private final SplittableRandom random;
  private @Nullable RepeatedCommand start;
  private @Nullable RepeatedCommand ready;
  private @Nullable RepeatedCommand home;
  private @Nullable RepeatedCommand newStretch;
  private Span stretch;
  private double acceptedS = Double.NaN;
  private double landedS = Double.NEGATIVE_INFINITY;
  private boolean flown;
  private boolean spent;

  AircraftCrew(Mission mission, FlyingUav uav, Autopilot.Kind autopilot, SplittableRandom random) {
    this.mission = mission;
    this.uav = uav;
    this.random = random;
    pilot = new Pilot(mission, uav, random.split());
    stretch = mission.stretch();
    // PX4 has no command that resets its count of the charge used.
    survivesHotSwap = autopilot == Autopilot.Kind.ARDUPILOT;
  }

  /** Whether it should have taken off by now, and has not. */
  boolean overdue() {
    return calledUp() && !flown && !uav.lost();
  }

  boolean flown() {
    return flown;
  }

  private boolean calledUp() {
    return uav.number() < mission.fleet().uavs() || uav.suffers(Fault.Kind.UAV_JOINS);
  }

  /**
   * Notes take-offs and landings, and gives a relief a fresh battery half way through its
   * turnaround.
   */
  void tend(double nowS, boolean onWatch) {
    if (uav.airborne()) {
      flown = true;
      spent = true;
      landedS = nowS;
      ready = null;
    } else if (!spent && uav.vehicle().battery().percent() < WORTH_FLYING_PERCENT) {
      spent = true;
      landedS = nowS;
    } else if (spent
        && onWatch
        && mission.hasReliefs()
        && uav.down()
        && nowS >= landedS + Math.max(SOONEST_SWAP_S, turnaroundS() / 2)
        && uav.vehicle().fromPadM() <= WITHIN_REACH_M) {
      swapBattery();
    }
  }

  private void swapBattery() {
    spent = false;
    uav.swapBattery();
    int interrupted = random.nextInt(3);
    if (interrupted > 0 || !survivesHotSwap) {
      uav.rebootAutopilot();
    }
    if (interrupted > 1) {
      uav.companion().switchOff();
    }
  }

  private double turnaroundS() {
    Launch launch = mission.launch();
    return launch == null ? 0 : launch.turnaroundS();
  }

  /** Gives the commands of the watch. */
  void command(double nowS, Span wanted) {
    if (!wanted.equals(stretch)) {
      stretch = wanted;
      newStretch = new RepeatedCommand(mission, Order.Verb.PERIMETER, false, wanted);
    }
    if (newStretch != null) {
      newStretch.pursue(uav, nowS);
    }
    if (!uav.down()) {
      return;
    }
    if (overdue()) {
      start = renewed(start, Order.Verb.START, START_AGAIN_S, nowS);
    } else if (mission.hasReliefs() && !spent && nowS >= landedS + turnaroundS()) {
      ready =
          renewed(
              uav.companion().status() == null ? null : ready,
              Order.Verb.READY,
              READY_AGAIN_S,
              nowS);
    }
  }

  /** Pursues the command, or a new one if there is none or it was accepted {@code againS} ago. */
  private RepeatedCommand renewed(
      @Nullable RepeatedCommand command, Order.Verb verb, double againS, double nowS) {
    RepeatedCommand current = command;
    if (current == null || nowS >= acceptedS + againS) {
      boolean withTheFleet =
          command == null && verb == Order.Verb.START && !uav.suffers(Fault.Kind.UAV_JOINS);
      current = new RepeatedCommand(mission, verb, !withTheFleet, null);
      acceptedS = Double.NaN;
    }
    if (current.pursue(uav, nowS) && Double.isNaN(acceptedS)) {
      acceptedS = nowS;
    }
    return current;
  }

  /**
   * Gives the return command, and again if the program has restarted or been handed the aircraft.
   */
  void recall(double nowS, boolean handedBack) {
    if (home == null || handedBack || uav.companion().status() == null) {
      home = new RepeatedCommand(mission, Order.Verb.RETURN, false, null);
      home.pursue(uav, nowS);
    } else if (!uav.down()) {
      home.pursue(uav, nowS);
    }
  }
}

package dpss.ground.sim.promises;

import dpss.ground.sim.autopilot.EmulatedAutopilot.Flying;
import dpss.ground.sim.vehicle.Multirotor;
import dpss.ground.sim.world.Companion;
import dpss.ground.sim.world.FlyingUav;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.ground.Order;
import dpss.onboard.support.text.Text;
import java.util.function.BiConsumer;

/** Holds one aircraft to the promises that do not involve another. */
final class AircraftWatch {
  private static final double LEAST_PERCENT = 5;
  private static final double ON_PAD_M = 6;
  private static final double LET_GO_S = 1.5;

  /** Faster over the ground than this, a touch-down that the autopilot did not mean is a crash. */
  private static final double LANDING_MPS = 2;

  /** The program steers while its last set-point is no older than this. */
  private static final double STEERING_S = 0.5;

  /** A start is fresh for the few steps that come before arming, with their repeats. */
  private static final double START_FRESH_S = 60;

  private static final double CORRIDOR_EVERY_S = 0.5;

  final FlyingUav uav;

  private final Mission mission;
  private final BiConsumer<Promise, String> broken;
  private final Corridor corridor;
  private boolean wasAirborne;
  private boolean wasArmed;
  private boolean struckThisSortie;
  private int takeovers;
  private double takenS = Double.NaN;
  private double mayArmUntilS = Double.NEGATIVE_INFINITY;
  private double corridorDueS = Double.NEGATIVE_INFINITY;
  private boolean wasInCorridor;
  private boolean wasUnderCeiling;

  /** {@code broken} is told of each promise that is broken, and how. */
  AircraftWatch(Mission mission, FlyingUav uav, BiConsumer<Promise, String> broken) {
    this.mission = mission;
    this.uav = uav;
    this.broken = broken;
    corridor = new Corridor(mission, uav.vehicle());
  }

  /** Looks at the tick that has just been flown. */
  void look(double nowS) {
    boolean armed = uav.autopilot().armed();
    struckThisSortie = uav.afflicted() || (struckThisSortie && (armed || wasAirborne));
    noteCommands(nowS);
    lookAtControl(nowS, armed);
    if (uav.airborne()) {
      lookInTheAir(nowS);
    } else if (wasAirborne) {
      lookAtTouchDown();
    }
    wasAirborne = uav.airborne();
    wasArmed = armed;
  }

  private void noteCommands(double nowS) {
    for (Companion.Answer answer : uav.companion().answers()) {
      Order order = answer.order();
      if (!answer.ack().accepted()) {
        continue;
      }
      switch (order.verb()) {
        case START -> {
          mayArmUntilS = wasArmed ? mayArmUntilS : nowS + START_FRESH_S;
          takenS = order.uav() == null ? takenS : Double.NaN;
        }
        case READY -> mayArmUntilS = Double.POSITIVE_INFINITY;
        case STAND_DOWN, RETURN, LAND -> mayArmUntilS = Math.min(mayArmUntilS, nowS + LET_GO_S);
        default -> {
          // The others give nobody the aircraft.
        }
      }
    }
  }

  private void lookAtControl(double nowS, boolean armed) {
    if (armed && !wasArmed) {
      if (nowS > mayArmUntilS) {
        broken.accept(Promise.PILOT_WINS, "armed without a fresh start or ready");
      }
      mayArmUntilS = Double.NEGATIVE_INFINITY;
    }
    if (!armed) {
      takenS = Double.NaN;
    } else if (uav.takeovers() > takeovers && Double.isNaN(takenS)) {
      takenS = nowS;
    }
    takeovers = uav.takeovers();
    if (uav.programCommanded() && nowS - takenS > LET_GO_S) {
      broken.accept(
          Promise.PILOT_WINS,
          Text.format(
              "was commanded %.1f s after a pilot or the autopilot took it", nowS - takenS));
    }
  }

  private void lookInTheAir(double nowS) {
    if (uav.vehicle().battery().percent() < LEAST_PERCENT) {
      broken.accept(Promise.HOME, "was in the air with its battery under 5%");
    }
    boolean steered = uav.autopilot().is(Flying.BY_SETPOINTS) && uav.sinceSetpointS() <= STEERING_S;
    // One that others have taken outside is not steered out by the program that brings it back.
    boolean underCeiling = uav.vehicle().airframe().aboveGroundM() <= mission.layers().ceilingM();
    if (steered && wasUnderCeiling && !underCeiling) {
      broken.accept(Promise.CLEAR, "was steered over the ceiling");
    }
    wasUnderCeiling = underCeiling;
    if (!steered) {
      wasInCorridor = false;
      corridor.restart();
    } else if (nowS >= corridorDueS) {
      corridorDueS = nowS + CORRIDOR_EVERY_S;
      lookAtCorridor();
    }
  }

  private void lookAtCorridor() {
    boolean inside = corridor.admits(uav.vehicle().airframe().place());
    if (!inside) {
      corridor.restart();
      if (wasInCorridor) {
        broken.accept(Promise.CLEAR, "was steered out of its corridor");
      }
    }
    wasInCorridor = inside;
  }

  private void lookAtTouchDown() {
    Multirotor vehicle = uav.vehicle();
    double fromPadM = vehicle.fromPadM();
    boolean settles = fromPadM <= ON_PAD_M && vehicle.airframe().touchDownMps() <= LANDING_MPS;
    if (!(uav.autopilot().descending() || settles) || !uav.autopilot().armed()) {
      broken.accept(Promise.CLEAR, Text.format("hit the ground %.0f m from its pad", fromPadM));
    } else if (!struckThisSortie && fromPadM > ON_PAD_M) {
      broken.accept(Promise.HOME, Text.format("landed %.1f m from its pad", fromPadM));
    } else if (!struckThisSortie
        && vehicle.battery().percent() < mission.flight().reservePercent()) {
      broken.accept(
          Promise.HOME,
          Text.format("landed with %.1f%%, under its reserve", vehicle.battery().percent()));
    }
  }
}

package dpss.ground.sim.crew;

import dpss.ground.sim.autopilot.EmulatedAutopilot.Flying;
import dpss.ground.sim.world.FlyingUav;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Stage;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The safety pilot of one aircraft. The pilot takes it over when a fault says so, and attends
 * within a minute to one that its program has let go. Either way the pilot then hands it back, or
 * has the autopilot fly it home.
 */
final class Pilot {
  private static final double SOONEST_S = 10;
  private static final double LATEST_S = 60;
  private static final double HAND_BACK_S = 8;

  private final Mission mission;
  private final FlyingUav uav;
  private final SplittableRandom random;
  private boolean takeoverAtWork;
  private boolean hovering;
  private double attendAtS = Double.NaN;
  private double busyUntilS;
  private @Nullable RepeatedCommand handingBack;
  private double giveUpAtS;

  Pilot(Mission mission, FlyingUav uav, SplittableRandom random) {
    this.mission = mission;
    this.uav = uav;
    this.random = random;
  }

  /** One tick; true if the program has just been handed the aircraft. */
  boolean act(double nowS, boolean attends) {
    boolean takeover = uav.suffers(Fault.Kind.PILOT_TAKEOVER);
    if (takeover && !takeoverAtWork) {
      uav.pilotSelects(Flying.HOVERING);
      hovering = uav.autopilot().armed();
      handingBack = null;
    }
    takeoverAtWork = takeover;
    if (!uav.airborne()) {
      hovering &= uav.autopilot().armed();
      handingBack = null;
      attendAtS = Double.NaN;
      busyUntilS = nowS;
    } else if (handingBack != null) {
      return handBack(handingBack, nowS);
    } else if (hovering ? !takeover : attends && needsAttention(nowS)) {
      decide(nowS);
    }
    return false;
  }

  private boolean needsAttention(double nowS) {
    if (comingDown()) {
      attendAtS = Double.NaN;
      busyUntilS = nowS;
      return false;
    }
    if (uav.stage() != Stage.RELEASED) {
      attendAtS = Double.NaN;
    } else if (Double.isNaN(attendAtS)) {
      attendAtS = nowS + random.nextDouble(SOONEST_S, LATEST_S - HAND_BACK_S);
    }
    boolean abandoned = Math.min(uav.sinceSetpointS(), nowS - busyUntilS) >= LATEST_S;
    return abandoned || nowS >= attendAtS;
  }

  private void decide(double nowS) {
    hovering = false;
    attendAtS = Double.NaN;
    if (uav.stage() == Stage.RELEASED && random.nextBoolean()) {
      handingBack = new RepeatedCommand(mission, Order.Verb.START, true, null);
      giveUpAtS = nowS + HAND_BACK_S;
    } else {
      bringHome();
    }
  }

  private boolean handBack(RepeatedCommand command, double nowS) {
    boolean accepted = command.pursue(uav, nowS);
    if (accepted || nowS >= giveUpAtS) {
      handingBack = null;
      busyUntilS = nowS;
      if (!accepted) {
        bringHome();
      }
    }
    return accepted;
  }

  /** Has the autopilot fly it home, or land it where it is if it does not know where that is. */
  void bringHome() {
    if (uav.airborne() && !comingDown()) {
      uav.pilotSelects(uav.vehicle().estimator().gpsWorks() ? Flying.RETURNING : Flying.LANDING);
    }
  }

  private boolean comingDown() {
    return uav.autopilot().is(Flying.RETURNING) || uav.autopilot().is(Flying.LANDING);
  }
}

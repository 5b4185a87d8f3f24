package dpss.ground.sweep;

import dpss.onboard.bench.Protocol;
import dpss.onboard.control.Controller;
import dpss.onboard.control.Inputs;
import dpss.onboard.control.Outputs;
import dpss.onboard.control.SensorHealth;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.patrol.Estimate;
import dpss.onboard.patrol.Phase;
import java.util.SplittableRandom;

/**
 * The controller of docs/protocol.md with one flaw, in one UAV or in all, for a time.
 *
 * @param size how bad the flaw is, from 0 to 1
 * @param victim the UAV that has it; -1 for all
 */
record Mutant(Flaw flaw, double size, int victim, double fromS, double untilS)
    implements Controller.Factory {
  enum Flaw {
    NONE,
    TOO_FAST,
    TOO_SLOW,
    PAUSES,
    STEPS_BACK,
    STUTTERS,
    CLAIMS_TO_LEAVE,
    CLAIMS_A_DEAD_SENSOR_AND_IGNORES_IT,
    FLIES_BLIND,
    TURNS_EARLY,
    TURNS_LATE,
    TURNS_UNMET,
    TURNS_ON_MEETING,
    TURNS_AT_RANDOM,
    FORGETS_THE_MEETING,
    KEEPS_THE_MEETING,
    SWAPS_THE_PINS,
    IGNORES_BLIND_ZONES,
    DOES_NOT_BRAKE,
    STOPS_SHORT_OF_AN_END,
    PASSES_AN_END
  }

  static final Mutant SOUND = new Mutant(Flaw.NONE, 0, -1, 0, 0);

  static Mutant draw(SplittableRandom random, int uavs, double durationS) {
    Flaw flaw = Flaw.values()[random.nextInt(1, Flaw.values().length)];
    double fromS = random.nextInt(3) == 0 ? 0 : random.nextDouble(durationS);
    double forS = random.nextBoolean() ? durationS : Math.pow(durationS, random.nextDouble()) / 4;
    double size = Math.pow(100, -random.nextDouble());
    return new Mutant(flaw, size, random.nextInt(-1, uavs), fromS, fromS + forS);
  }

  @Override
  public Controller start(PatrolPlan plan, int uav, int direction, Estimate estimate) {
    return new Pilot(plan, uav, direction);
  }

  private final class Pilot implements Controller {
    private final PatrolPlan plan;
    private final Protocol.Briefing briefing;
    private final int uav;
    private int direction;
    private boolean met;
    private long tick = -1;

    Pilot(PatrolPlan plan, int uav, int direction) {
      this.plan = plan;
      this.briefing = Protocol.Briefing.of(plan);
      this.uav = uav;
      this.direction = direction;
    }

    @Override
    public String name() {
      return "mutant";
    }

    private boolean has(Flaw which) {
      double timeS = tick * plan.mission().fleet().tickS();
      return flaw == which && (victim < 0 || victim == uav) && fromS <= timeS && timeS < untilS;
    }

    private double amount(Flaw which, double most) {
      return has(which) ? size * most : 0;
    }

    @Override
    public Outputs step(Inputs inputs) {
      tick++;
      boolean blind = inputs.positionM() == null;
      if (inputs.batteryLow() || (blind && !has(Flaw.FLIES_BLIND))) {
        return Outputs.motion(direction, 0);
      }
      if (!blind) {
        decide(inputs);
      }
      Phase phase = has(Flaw.CLAIMS_TO_LEAVE) ? Phase.LEAVING : Phase.PATROLLING;
      SensorHealth sensor =
          has(Flaw.CLAIMS_A_DEAD_SENSOR_AND_IGNORES_IT) ? SensorHealth.DEAD : SensorHealth.OK;
      double velocityMps = direction * share() * plan.mission().fleet().speedMps();
      return new Outputs(direction, velocityMps, phase, sensor, sensor, null);
    }

    private double share() {
      if (has(Flaw.PAUSES) || has(Flaw.CLAIMS_TO_LEAVE) || (has(Flaw.STUTTERS) && tick % 9 == 0)) {
        return 0;
      }
      return has(Flaw.STEPS_BACK) ? -1 : 1 + amount(Flaw.TOO_FAST, 1) - amount(Flaw.TOO_SLOW, 0.9);
    }

    private boolean meets(Inputs inputs) {
      boolean pin = inputs.pins().side(has(Flaw.SWAPS_THE_PINS) ? -direction : direction);
      boolean trusted =
          has(Flaw.IGNORES_BLIND_ZONES) || plan.trustsPin(inputs.positionM(), direction);
      boolean peer =
          inputs.peers().stream()
              .filter(other -> direction * (other.uav() - uav) > 0)
              .anyMatch(
                  other -> Math.abs(other.positionM() - inputs.positionM()) <= briefing.meetingM());
      return (peer || (pin && trusted)) && !has(Flaw.CLAIMS_A_DEAD_SENSOR_AND_IGNORES_IT);
    }

    private void decide(Inputs inputs) {
      double positionM = inputs.positionM();
      met = meets(inputs) || (met && !has(Flaw.FORGETS_THE_MEETING));
      double share = inputs.velocityMps() / briefing.speedMps();
      double brakingM = has(Flaw.DOES_NOT_BRAKE) ? 0 : briefing.brakingM();
      double turningM = positionM + brakingM * share * Math.abs(share);
      double pastBoundaryM = direction * (turningM - plan.mission().segment(uav).endM(direction));
      double pastEndM = direction * (turningM - plan.mission().stretch().endM(direction));
      boolean atBoundary =
          pastBoundaryM >= amount(Flaw.TURNS_LATE, 60) - amount(Flaw.TURNS_EARLY, 60);
      boolean atEnd =
          pastEndM >= amount(Flaw.PASSES_AN_END, 60) - amount(Flaw.STOPS_SHORT_OF_AN_END, 60);
      if (atEnd
          || (atBoundary && (met || has(Flaw.TURNS_UNMET)))
          || (met && has(Flaw.TURNS_ON_MEETING))
          || (has(Flaw.TURNS_AT_RANDOM) && tick % 97 == 0)) {
        direction = -direction;
        met = met && has(Flaw.KEEPS_THE_MEETING);
      }
    }
  }
}

package dpss.ground.sim.firmware;

import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Stage;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The people at the pads. They swap batteries, and bring home what the program has let go. */
final class FieldCrew {
  /** How long an aircraft hovers with nobody flying it before the pilot sees to it. */
  private static final double ATTENDS_AFTER_S = 45;

  /** The word ready lapses, so it is renewed. */
  private static final double READY_AGAIN_S = 60;

  private static final Set<Stage> FLOWN =
      Set.of(
          Stage.TAKING_OFF,
          Stage.JOINING,
          Stage.PATROL,
          Stage.HOLD,
          Stage.RETURNING,
          Stage.LANDING);

  private final FirmwareRun planned;
  private final Operator operator;
  private final FaultInjector injector;
  private final Set<Integer> away = new HashSet<>();
  private final Set<Integer> spent = new HashSet<>();
  private final Map<Integer, Double> readyDueS = new HashMap<>();
  private final Map<Integer, Double> looseSinceS = new HashMap<>();

  FieldCrew(FirmwareRun planned, Operator operator, FaultInjector injector) {
    this.planned = planned;
    this.operator = operator;
    this.injector = injector;
    for (int spare = planned.mission().fleet().uavs(); spare < planned.aircraft(); spare++) {
      readyDueS.put(spare, 0.0);
    }
  }

  /** When a user gives the commands, the crew only swaps the batteries. */
  void attend(FirmwareAircraft aircraft, double timeS, boolean onWatch) {
    boolean commands = !planned.run().manual();
    if (aircraft.armed()) {
      away.add(aircraft.uav);
      readyDueS.remove(aircraft.uav);
      if (commands) {
        watchOver(aircraft, timeS);
      }
    } else if (away.remove(aircraft.uav)) {
      operator.leave(aircraft.uav);
      spent.add(aircraft.uav);
      readyDueS.put(aircraft.uav, timeS + planned.turnaroundS());
    } else if (onWatch
        && planned.mission().hasReliefs()
        && !aircraft.lost()
        && timeS >= readyDueS.getOrDefault(aircraft.uav, Double.POSITIVE_INFINITY)) {
      readyDueS.put(aircraft.uav, timeS + READY_AGAIN_S);
      if (spent.remove(aircraft.uav)) {
        aircraft.swapBattery();
      }
      if (commands) {
        operator.tell(aircraft.uav, Order.Verb.READY);
      }
    }
  }

  /** Ends the watch for that aircraft. On the ground, this takes back the word ready. */
  void recall(FirmwareAircraft aircraft) {
    operator.leave(aircraft.uav);
    if (aircraft.armed()) {
      operator.tell(aircraft.uav, Order.Verb.RETURN);
    } else if (planned.mission().hasReliefs()) {
      operator.tell(aircraft.uav, Order.Verb.STAND_DOWN);
    }
  }

  private void watchOver(FirmwareAircraft aircraft, double timeS) {
    boolean flown =
        injector.piloted(aircraft.uav)
            || FLOWN.stream().anyMatch(stage -> operator.sees(aircraft.uav, stage));
    if (flown) {
      looseSinceS.remove(aircraft.uav);
    } else if (timeS - looseSinceS.computeIfAbsent(aircraft.uav, uav -> timeS) >= ATTENDS_AFTER_S) {
      looseSinceS.put(aircraft.uav, Double.POSITIVE_INFINITY);
      operator.leave(aircraft.uav);
      if (!aircraft.simulator.isComingDown(aircraft.control.mode())) {
        aircraft.control.sendHome();
      }
    }
  }
}

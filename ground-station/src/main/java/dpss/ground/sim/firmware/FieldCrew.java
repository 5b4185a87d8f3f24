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

  /** The word lapses, so it is renewed. */
  private static final double READY_AGAIN_S = 60;

  private static final Set<Stage> FLOWN =
      Set.of(
          Stage.TAKING_OFF,
          Stage.JOINING,
          Stage.PATROL,
          Stage.HOLD,
          Stage.RETURNING,
          Stage.LANDING);

  private final Layout layout;
  private final Operator operator;
  private final Mishaps mishaps;
  private final Set<Integer> away = new HashSet<>();
  private final Set<Integer> spent = new HashSet<>();
  private final Map<Integer, Double> readyDueS = new HashMap<>();
  private final Map<Integer, Double> looseSinceS = new HashMap<>();

  FieldCrew(Layout layout, Operator operator, Mishaps mishaps) {
    this.layout = layout;
    this.operator = operator;
    this.mishaps = mishaps;
    for (int spare = layout.mission().fleet().uavs(); spare < layout.aircraft(); spare++) {
      readyDueS.put(spare, 0.0);
    }
  }

  /** When a user gives the commands, the crew only swaps the batteries. */
  void attend(Stand stand, double timeS, boolean onWatch) {
    boolean commands = !layout.run().manual();
    if (stand.armed()) {
      away.add(stand.uav);
      readyDueS.remove(stand.uav);
      if (commands) {
        watchOver(stand, timeS);
      }
    } else if (away.remove(stand.uav)) {
      operator.leave(stand.uav);
      spent.add(stand.uav);
      readyDueS.put(stand.uav, timeS + layout.turnaroundS());
    } else if (onWatch
        && layout.mission().hasReliefs()
        && !stand.lost()
        && timeS >= readyDueS.getOrDefault(stand.uav, Double.POSITIVE_INFINITY)) {
      readyDueS.put(stand.uav, timeS + READY_AGAIN_S);
      if (spent.remove(stand.uav)) {
        stand.swapBattery();
      }
      if (commands) {
        operator.tell(stand.uav, Order.Verb.READY);
      }
    }
  }

  /** Ends the watch for that aircraft. On the ground, this takes back the word ready. */
  void recall(Stand stand) {
    operator.leave(stand.uav);
    if (stand.armed()) {
      operator.tell(stand.uav, Order.Verb.RETURN);
    } else if (layout.mission().hasReliefs()) {
      operator.tell(stand.uav, Order.Verb.STAND_DOWN);
    }
  }

  private void watchOver(Stand stand, double timeS) {
    boolean flown =
        mishaps.piloted(stand.uav)
            || FLOWN.stream().anyMatch(stage -> operator.sees(stand.uav, stage));
    if (flown) {
      looseSinceS.remove(stand.uav);
    } else if (timeS - looseSinceS.computeIfAbsent(stand.uav, uav -> timeS) >= ATTENDS_AFTER_S) {
      looseSinceS.put(stand.uav, Double.POSITIVE_INFINITY);
      operator.leave(stand.uav);
      if (!stand.simulator.isComingDown(stand.handset.mode())) {
        stand.handset.sendHome();
      }
    }
  }
}

package dpss.onboard.flight;

import dpss.onboard.control.Controller;
import dpss.onboard.control.ControllerState;
import dpss.onboard.control.Ends;
import dpss.onboard.control.Inputs;
import dpss.onboard.control.Outputs;
import dpss.onboard.control.PatrolController;
import dpss.onboard.control.Peer;
import dpss.onboard.control.Pins;
import dpss.onboard.flight.FlightStage.Patrol;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.patrol.Estimate;
import dpss.onboard.port.radio.Contact;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds the controller of a sortie's patrol, and tells it what the aircraft senses. */
final class RuleRunner {
  private final PatrolPlan plan;
  private final Controller.Factory controllers;
  private @Nullable Controller controller;

  /** What an earlier start of the program, or a checkpoint, left of our own controller. */
  private @Nullable ControllerState saved;

  /** What the controller was told and decided in one tick. */
  record Decided(Inputs inputs, Outputs outputs) {}

  RuleRunner(PatrolPlan plan, Controller.Factory controllers, @Nullable ControllerState saved) {
    this.plan = plan;
    this.controllers = controllers;
    this.saved = saved;
  }

  @Nullable ControllerState state() {
    return controller == null ? saved : controller.state();
  }

  /** A UAV that has been deployed is {@code told} the fleet, which Algorithm B otherwise learns. */
  void begin(int place, int direction, @Nullable Estimate told) {
    controller = controllers.start(plan, place, direction, told);
    saved = null;
  }

  /**
   * One tick. A relief {@code inheritsMeeting} from a leaver whose latch was set: it is told, once,
   * that the neighbour ahead is there, which sets the latch of any controller.
   */
  Decided step(
      Patrol stage, double positionM, double velocityMps, Situation now, boolean inheritsMeeting) {
    int place = stage.sortie().place();
    if (controller == null) {
      controller =
          saved != null
              ? new PatrolController(plan, place, saved)
              : controllers.start(plan, place, stage.direction(), null);
    }
    List<Peer> peers = new ArrayList<>(0);
    for (Contact contact : now.inputs().traffic()) {
      if (contact.patrol() != null && contact.ageS() <= Peer.FRESH_S && within(contact, now, 0)) {
        peers.add(contact.patrol());
      }
    }
    if (inheritsMeeting) {
      peers.add(new Peer(place + stage.direction(), positionM, -stage.direction(), null));
    }
    Inputs inputs =
        new Inputs(
            positionM,
            velocityMps,
            pins(place, now),
            List.copyOf(peers),
            Ends.inSight(plan, now.stretch(), positionM),
            false);
    return new Decided(inputs, controller.step(inputs));
  }

  /** An aircraft in transit is nobody's neighbour, and only its beacon can tell that it is one. */
  private Pins pins(int place, Situation now) {
    Pins pins = now.inputs().pins();
    boolean left = pins.left();
    boolean right = pins.right();
    for (Contact contact : left || right ? now.inputs().traffic() : List.<Contact>of()) {
      if (contact.patrol() == null
          && contact.ageS() <= Peer.FRESH_S
          && within(contact, now, plan.padClearanceM())) {
        left &= contact.uav() > place;
        right &= contact.uav() < place;
      }
    }
    return new Pins(left, right, pins.endpoint());
  }

  private boolean within(Contact contact, Situation now, double extraM) {
    return now.own().place().offsetTo(contact.place()).lengthM()
        <= plan.mission().proximity().rangeM() + extraM;
  }
}

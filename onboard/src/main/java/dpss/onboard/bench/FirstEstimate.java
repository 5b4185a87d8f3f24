package dpss.onboard.bench;

import dpss.onboard.control.Controller;
import dpss.onboard.control.ControllerState;
import dpss.onboard.control.Inputs;
import dpss.onboard.control.Outputs;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.patrol.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * Starts the first patrol of a simulated flight with the estimate that the mission plants. No log
 * says what that was, so its controllers go by another name, and a replay does not decide again.
 */
final class FirstEstimate implements Controller.Factory {
  private final Controller.Factory controllers;
  private final Estimate planted;
  private boolean used;

  FirstEstimate(Controller.Factory controllers, Estimate planted) {
    this.controllers = controllers;
    this.planted = planted;
  }

  @Override
  public Controller start(PatrolPlan plan, int uav, int direction, @Nullable Estimate told) {
    Controller controller = controllers.start(plan, uav, direction, used ? told : planted);
    return new Controller() {
      @Override
      public String name() {
        return controller.name() + " with a planted estimate";
      }

      @Override
      public Outputs step(Inputs inputs) {
        used = true;
        return controller.step(inputs);
      }

      @Override
      public @Nullable ControllerState state() {
        return controller.state();
      }
    };
  }
}

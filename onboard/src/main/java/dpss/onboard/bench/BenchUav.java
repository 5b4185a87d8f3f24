package dpss.onboard.bench;

import dpss.onboard.control.Controller;
import dpss.onboard.control.Outputs;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.patrol.Phase;
import dpss.onboard.port.log.Header;
import dpss.onboard.port.log.Identity;
import dpss.onboard.port.log.LogSink;
import dpss.onboard.port.log.PatrolRecorder;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One start of one UAV's program, driven by a simulated world. HIL and {@code sim} share it. */
public final class BenchUav {
  private final PatrolPlan plan;
  private final Identity identity;
  private final Controller.Factory controllers;
  private final LogSink log;
  private @Nullable PatrolRecorder patrol;
  private long ticks;

  /** The caller closes {@code log}. It is given a {@link Status} each simulated second. */
  public BenchUav(PatrolPlan plan, Identity identity, Controller.Factory controllers, LogSink log) {
    this.plan = plan;
    this.identity = identity;
    this.controllers = controllers;
    this.log = log;
  }

  public Outputs step(Sense sense) {
    Fleet fleet = plan.mission().fleet();
    long timeUs = fleet.tickTimeUs(sense.tick());
    if (patrol == null) {
      Controller controller =
          controllers.start(plan, identity.uav(), sense.direction(), sense.firstEstimate());
      log.write(Header.of(timeUs, plan, identity, controller.name()));
      patrol = new PatrolRecorder(controller, log);
    }
    Outputs outputs = patrol.step(timeUs, sense.tick(), sense.fix(), sense.inputs());
    ticks++;
    if (sense.tick() % fleet.tickHz() == 0) {
      log.write(status(timeUs, sense, outputs));
    }
    return outputs;
  }

  private Status status(long timeUs, Sense sense, Outputs outputs) {
    return new Status(
        timeUs,
        identity.uav(),
        identity.bootId(),
        identity.runId(),
        plan.mission().fingerprint(),
        /* wallClockUs= */ null,
        /* gpsClockUs= */ null,
        outputs.phase() == Phase.LEAVING ? Stage.RETURNING : Stage.PATROL,
        sense.fix(),
        sense.inputs().positionM(),
        outputs,
        /* batteryPercent= */ null,
        /* gps= */ null,
        sense.linkUp(),
        new Status.Loop(ticks, sense.lateTicks(), null),
        sense.inputs().batteryLow() ? List.of("The battery is low.") : List.of());
  }
}

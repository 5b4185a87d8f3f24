package dpss.ground.benchmark;

import dpss.ground.sim.autopilot.DirectChannel;
import dpss.ground.sim.autopilot.EmulatedAutopilot;
import dpss.ground.sim.autopilot.Pad;
import dpss.ground.sim.autopilot.Pads;
import dpss.ground.sim.world.Start;
import dpss.onboard.Build;
import dpss.onboard.flight.Aircraft;
import dpss.onboard.flight.FlightLoop;
import dpss.onboard.io.gpio.BenchPins;
import dpss.onboard.io.gpio.Wiring;
import dpss.onboard.io.mavlink.MavlinkAutopilot;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.port.Board;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.ground.Ack;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Identity;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Status;
import dpss.onboard.port.radio.Radio;
import dpss.onboard.support.time.Pace;
import java.time.InstantSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A flight loop on patrol in this thread, with nothing attached but an emulated autopilot. */
final class PatrollingLoop implements Board.Ground {
  private static final int MAX_TICKS_TO_PATROL = 2_000;

  private final Mission mission;
  private final DirectChannel channel;
  private final FlightLoop loop;
  private @Nullable Status status;
  private long tick;

  PatrollingLoop(PatrolPlan plan) {
    mission = plan.mission();
    Pad pad = Pads.beside(plan, List.of(new Start(100, 1))).get(0);
    channel =
        new DirectChannel(
            new EmulatedAutopilot(Autopilot.Kind.ARDUPILOT, 1, pad)
                .configuredFor(mission.layers().lowestM()));
    Board board =
        new Board(
            new MavlinkAutopilot(channel, null),
            BenchPins.emulated(Wiring.USUAL),
            Radio.SILENT,
            this,
            record -> {},
            flying -> null,
            memory -> {},
            shines -> {},
            InstantSource.system());
    loop =
        new FlightLoop(
            new Aircraft(plan, new Identity(0, Build.describe(), Identity.newId(), null), 0.0),
            board,
            null);
    meanTickUs(MAX_TICKS_TO_PATROL);
  }

  /** Of the loop alone, without the emulator. */
  double meanTickUs(int ticks) {
    long spentNs = 0;
    for (int done = 0; done < ticks; done++) {
      channel.fly(mission.fleet().tickS());
      long startNs = System.nanoTime();
      loop.tick(new Pace.Beat(mission.fleet().tickTimeUs(tick++), 0));
      spentNs += System.nanoTime() - startNs;
    }
    if (status == null || status.stage() != Stage.PATROL) {
      throw new IllegalStateException("the benchmark's UAV is not on patrol: " + status);
    }
    return spentNs / 1e3 / ticks;
  }

  @Override
  public @Nullable String trouble() {
    return null;
  }

  @Override
  public @Nullable Order nextOrder() {
    if (status == null || status.stage() != Stage.WAITING) {
      return null;
    }
    return new Order(
        "start",
        Order.Verb.START,
        0,
        null,
        mission.fingerprint(),
        List.of(new Order.Ticket(0, status.bootId(), status.timeUs())));
  }

  @Override
  public void send(Ack ack) {}

  @Override
  public void send(Status latest) {
    status = latest;
  }
}

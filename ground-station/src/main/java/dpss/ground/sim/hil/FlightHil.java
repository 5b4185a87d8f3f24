package dpss.ground.sim.hil;

import dpss.ground.replay.Judgement;
import dpss.ground.sim.run.Results;
import dpss.ground.sim.run.Run;
import dpss.ground.station.command.Commander;
import dpss.ground.station.command.Dispatch;
import dpss.ground.station.command.Roster;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.Span;
import dpss.onboard.io.mqtt.Link;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Identity;
import dpss.onboard.port.log.Stage;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.time.Waits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Flies a mission from pad to pad on emulated autopilots, giving the commands as an operator would.
 */
public final class FlightHil {
  /** While a command is on its way the broker's delay must stay small against the UAVs' clocks. */
  private static final double COMMAND_SPEEDUP = 4;

  private static final double PREFLIGHT_S = 120;
  private static final double JOIN_S = 600;
  private static final int COMMAND_TRIES = 5;
  private static final Set<Fault.Kind> FAULTS =
      EnumSet.of(
          Fault.Kind.UAV_LOST,
          Fault.Kind.LOW_BATTERY,
          Fault.Kind.POSITION_LOST,
          Fault.Kind.PROCESS_KILLED,
          Fault.Kind.PERIMETER_CHANGES);

  private final Run run;
  private final Mission mission;
  private final HilOptions options;
  private final Airfield field;
  private final Commander commander;
  private long nextTickNs = System.nanoTime();

  private FlightHil(Run run, HilOptions options, Airfield field, Commander commander) {
    this.run = run;
    this.options = options;
    this.field = field;
    this.commander = commander;
    mission = run.plan().mission();
  }

  /** Refuses faults that only the simulated world can make. */
  public static void requireFlyable(Mission mission) {
    for (Fault fault : mission.simulation().faults()) {
      if (!FAULTS.contains(fault.kind())) {
        throw new BadInputException(
            "the fault "
                + Text.keyword(fault.kind())
                + " is not emulated with --autopilot. Leave out the one or the other.");
      }
    }
  }

  /**
   * With {@code manual}, the start and the return are left to the user. {@code eachSecond} follows
   * the patrol.
   */
  public static Judgement fly(
      Run run,
      Autopilot.Kind kind,
      HilOptions options,
      boolean manual,
      Path folder,
      Runnable eachSecond)
      throws IOException {
    Mission mission = run.plan().mission();
    try (Link link = Link.connect(options.broker(), "bench", Commander.subscriptions(mission));
        OnboardProcesses processes =
            new OnboardProcesses(mission, folder, options.broker(), Identity.newId());
        Airfield field = new Airfield(run, kind, !options.realtime(), processes, folder)) {
      IntStream.range(0, mission.fleet().uavs()).forEach(field::start);
      FlightHil flight = new FlightHil(run, options, field, new Commander(mission, link));
      if (manual) {
        flight.standBy();
      } else {
        flight.operate(eachSecond);
      }
    } catch (RunBrokenException e) {
      return Hil.judgeBroken(folder, e);
    }
    return Results.judge(List.of(folder));
  }

  private void standBy() throws IOException {
    options
        .notices()
        .accept(
            "The UAVs are on their pads. Start them with 'dpss command start'; the run ends when all have landed.");
    while (!all(Stage.LANDED)) {
      step(Double.isFinite(options.maxSpeedup()) ? options.maxSpeedup() : 1);
    }
  }

  private void operate(Runnable eachSecond) throws IOException {
    await(() -> all(Stage.WAITING), PREFLIGHT_S, COMMAND_SPEEDUP, "pass preflight");
    command(Order.Verb.START, null);
    options.notices().accept("Taking off.");
    await(() -> all(Stage.PATROL), JOIN_S, options.maxSpeedup(), "join the perimeter");
    options.notices().accept("On patrol.");
    for (long tick = 0; tick < run.ticks() && !all(Stage.LANDED); tick++) {
      applyFaults(tick);
      step(options.maxSpeedup());
      if ((tick + 1) % mission.fleet().tickHz() == 0) {
        eachSecond.run();
      }
    }
    options.notices().accept("Returning.");
    command(Order.Verb.RETURN, null);
    double homeS = JOIN_S + 3 * mission.perimeter().lengthM() / mission.fleet().speedMps();
    await(() -> all(Stage.LANDED, Stage.RELEASED), homeS, options.maxSpeedup(), "land");
  }

  private void applyFaults(long tick) throws IOException {
    for (Fault fault : mission.simulation().faults()) {
      if (tick == mission.fleet().ticks(fault.atS())) {
        begin(fault);
      } else if (tick == mission.fleet().ticks(fault.untilS())
          && fault.kind() == Fault.Kind.PROCESS_KILLED) {
        field.start(fault.uav());
      } else if (tick == mission.fleet().ticks(fault.untilS())) {
        field.autopilot(fault.uav()).setGpsWorks(true);
      }
    }
  }

  private void begin(Fault fault) throws IOException {
    switch (fault.kind()) {
      case UAV_LOST -> field.lose(fault.uav());
      case PROCESS_KILLED -> field.kill(fault.uav());
      case POSITION_LOST -> field.autopilot(fault.uav()).setGpsWorks(false);
      case LOW_BATTERY ->
          field.autopilot(fault.uav()).setBatteryPercent(mission.flight().reservePercent());
      default -> command(Order.Verb.PERIMETER, fault.stretch());
    }
  }

  /** Sends it again to those that found it too old, as they may on a busy machine. */
  private void command(Order.Verb verb, @Nullable Span stretch) throws IOException {
    Set<Integer> open = new TreeSet<>(field.running());
    String lastAnswer = "";
    for (int attempt = 0; attempt < COMMAND_TRIES && !open.isEmpty(); attempt++) {
      awaitFreshStatuses();
      Dispatch dispatch =
          commander.send(verb, attempt == 0 ? null : open.iterator().next(), stretch);
      while (dispatch.answers().stream()
          .anyMatch(
              answer -> open.contains(answer.uav()) && answer.state() == Dispatch.State.WAITING)) {
        step(COMMAND_SPEEDUP);
      }
      for (Dispatch.Answer answer : dispatch.answers()) {
        boolean done =
            answer.state() == Dispatch.State.ACCEPTED
                || in(answer.uav(), Stage.LANDED, Stage.RELEASED);
        lastAnswer = done ? lastAnswer : answer.text();
        open.removeAll(done ? Set.of(answer.uav()) : Set.of());
      }
    }
    if (!open.isEmpty()) {
      throw new RunBrokenException(
          Text.format(
              "UAV %d did not accept %s. %s",
              open.iterator().next(), Text.keyword(verb), lastAnswer));
    }
  }

  /** Statuses that were sent while the run raced ahead are no good as tickets. */
  private void awaitFreshStatuses() throws IOException {
    for (long tick = 0; tick < mission.fleet().ticks(2); tick++) {
      step(COMMAND_SPEEDUP);
    }
    double sinceS = commander.nowS();
    await(
        () -> field.running().stream().allMatch(uav -> heardSince(uav, sinceS)),
        PREFLIGHT_S,
        COMMAND_SPEEDUP,
        "report to the broker");
  }

  private boolean heardSince(int uav, double sinceS) {
    Roster.Sighting latest = commander.roster().latest(uav);
    return latest != null && latest.timeS() >= sinceS;
  }

  private void await(BooleanSupplier done, double timeoutS, double speedup, String what)
      throws IOException {
    double dueS = field.timeS() + timeoutS;
    while (!done.getAsBoolean()) {
      if (field.timeS() > dueS) {
        throw new RunBrokenException("Not every UAV managed to " + what + ". " + states());
      }
      step(speedup);
    }
  }

  private String states() {
    List<String> states = new ArrayList<>();
    for (int uav : field.running()) {
      Roster.Sighting latest = commander.roster().latest(uav);
      String state =
          latest == null
              ? "never heard."
              : Text.keyword(latest.status().stage())
                  + ". "
                  + String.join(" ", latest.status().alerts());
      states.add("UAV " + uav + ": " + state.strip());
    }
    return String.join(" ", states);
  }

  private void step(double speedup) throws IOException {
    double factor = options.realtime() ? 1 : Math.min(speedup, options.maxSpeedup());
    long tickNs = (long) (1e9 * mission.fleet().tickS() / factor);
    nextTickNs = Math.max(nextTickNs + tickNs, System.nanoTime() - tickNs);
    Waits.until(nextTickNs);
    field.step();
    commander.work(0);
  }

  private boolean all(Stage... stages) {
    return field.running().stream().allMatch(uav -> in(uav, stages));
  }

  private boolean in(int uav, Stage... stages) {
    Roster.Sighting latest = commander.roster().latest(uav);
    return latest != null && List.of(stages).contains(latest.status().stage());
  }
}

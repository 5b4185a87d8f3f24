package dpss.ground.sim.firmware;

import static java.util.stream.Collectors.joining;

import dpss.ground.sim.run.Outcome;
import dpss.ground.sim.run.Run;
import dpss.ground.sim.run.RunBrokenException;
import dpss.ground.sim.run.TruthFile;
import dpss.ground.station.command.Commander;
import dpss.onboard.io.mqtt.Broker;
import dpss.onboard.io.mqtt.Link;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.log.Stage;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.time.Deadline;
import dpss.onboard.support.time.Waits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/** Flies a whole flight on real simulators, from their boot until every aircraft is down. */
public final class FirmwareFlight {
  private static final double STEP_S = 0.1;
  private static final double BOOT_S = 180;
  private static final double PREFLIGHT_S = 120;
  private static final double TAKE_OFF_S = 90;

  /** Long enough for each program to log its landing. */
  private static final double SETTLE_S = 3;

  /** A simulator that loses a greater share of the time is not flying the mission's speeds. */
  private static final double MAX_LOST_SHARE = 0.02;

  private final Run run;
  private final Mission mission;
  private final FirmwareRun planned;
  private final FirmwareFleet fleet;
  private final Operator operator;
  private final FaultInjector injector;
  private final FieldCrew crew;
  private final Consumer<String> notices;
  private final long zeroNs = System.nanoTime();

  private FirmwareFlight(
      FirmwareRun planned, FirmwareFleet fleet, Link link, Consumer<String> notices) {
    this.planned = planned;
    this.fleet = fleet;
    this.notices = notices;
    run = planned.run();
    mission = planned.mission();
    operator = new Operator(new Commander(mission, link), notices);
    injector = new FaultInjector(planned, run.faults(), fleet, operator, notices);
    crew = new FieldCrew(planned, operator, injector);
  }

  /**
   * The logs and the truth go into {@code folder}, and {@code progress} is told each second since
   * the start command. Nothing that it starts outlives it.
   */
  public static Outcome fly(
      FirmwareRun planned,
      Simulator simulator,
      Broker broker,
      Path folder,
      Consumer<String> notices,
      DoubleConsumer progress)
      throws IOException {
    Mission mission = planned.mission();
    try (Link link = Link.connect(broker, "bench", Commander.subscriptions(mission));
        FirmwareFleet fleet = new FirmwareFleet(mission, broker, folder);
        TruthFile truth = new TruthFile(folder, planned.run())) {
      FirmwareFlight flight = new FirmwareFlight(planned, fleet, link, notices);
      String brokenOff = null;
      try {
        flight.prepare(simulator);
        flight.fly(truth, progress);
      } catch (RunBrokenException e) {
        brokenOff = e.getMessage();
      } finally {
        flight.injector.endStalls();
      }
      return new Outcome(flight.injector.struck(), List.of(), brokenOff);
    }
  }

  private void prepare(Simulator simulator) throws IOException {
    notices.accept("Starting " + Text.count(planned.aircraft(), "simulator") + ".");
    fleet.switchOn(planned, simulator);
    await(
        () -> fleet.all().stream().allMatch(FirmwareAircraft::ready), BOOT_S, this::whoIsNotReady);
    notices.accept(
        "Each has its parameters, and the fence of " + planned.fence().size() + " points.");
    fleet.startPrograms();
    await(
        () -> fleet.running().stream().allMatch(uav -> operator.sees(uav, Stage.WAITING)),
        PREFLIGHT_S,
        () -> notAll("pass preflight"));
  }

  private void fly(TruthFile truth, DoubleConsumer progress) throws IOException {
    start();
    double startS = nowS();
    double watchS = run.manual() ? Double.POSITIVE_INFINITY : run.ticks() * mission.fleet().tickS();
    double lastUpS = Double.NaN;
    boolean onWatch = true;
    long second = 0;
    while (true) {
      double timeS = nowS() - startS;
      if (onWatch && timeS >= watchS) {
        onWatch = false;
        notices.accept(Text.format("%.0f s: return.", timeS));
        fleet.all().forEach(crew::recall);
      }
      injector.work(timeS);
      for (FirmwareAircraft aircraft : fleet.all()) {
        crew.attend(aircraft, timeS, onWatch);
      }
      lastUpS = fleet.all().stream().anyMatch(FirmwareAircraft::armed) ? timeS : lastUpS;
      if (timeS >= second) {
        writeTruth(truth, second++);
        progress.accept(timeS);
        if (timeS - lastUpS >= SETTLE_S && !(onWatch && mission.hasReliefs() && !run.manual())) {
          warnOfLostTime(timeS);
          return;
        }
      }
      requireProgress(timeS, lastUpS, watchS);
      step();
    }
  }

  private void start() throws IOException {
    if (run.manual()) {
      notices.accept(
          "The UAVs are on their pads. Start them with 'dpss command start'; the run ends when all have landed.");
      while (fleet.running().stream().noneMatch(uav -> operator.sees(uav, Stage.TAKING_OFF))) {
        step();
      }
    } else {
      operator.startFleet();
      await(operator::hasBeenObeyed, TAKE_OFF_S, () -> notAll("take off"));
      notices.accept("0 s: start. The simulators keep to the clock.");
    }
  }

  private void requireProgress(double timeS, double lastUpS, double watchS) {
    if (Double.isNaN(lastUpS) && timeS > TAKE_OFF_S) {
      throw new RunBrokenException(notAll("take off"));
    }
    if (timeS > watchS + planned.enduranceS()) {
      throw new RunBrokenException(notAll("land"));
    }
  }

  private void writeTruth(TruthFile truth, long second) {
    for (FirmwareAircraft aircraft : fleet.all()) {
      truth.write(aircraft.truth(second, planned));
    }
  }

  private void warnOfLostTime(double flownS) {
    for (FirmwareAircraft aircraft : fleet.all()) {
      if (aircraft.lostS() > Math.max(1, MAX_LOST_SHARE * flownS)) {
        notices.accept(
            Text.format(
                "warning: The simulator of UAV %d fell %.0f s behind the clock, which the verdict"
                    + " may show. Fly fewer aircraft, or on a machine that is less busy.",
                aircraft.uav, aircraft.lostS()));
      }
    }
  }

  private String whoIsNotReady() {
    return fleet.all().stream()
        .filter(aircraft -> !aircraft.ready())
        .map(FirmwareAircraft::trouble)
        .collect(joining(" "));
  }

  private String notAll(String what) {
    return "Not every UAV managed to "
        + what
        + ". "
        + fleet.running().stream().map(operator::describe).collect(joining(" "));
  }

  private void await(BooleanSupplier done, double timeoutS, Supplier<String> otherwise)
      throws IOException {
    Deadline deadline = Deadline.in(timeoutS);
    while (!done.getAsBoolean()) {
      if (deadline.passed()) {
        throw new RunBrokenException(otherwise.get());
      }
      step();
    }
  }

  private void step() throws IOException {
    Waits.until(Deadline.in(STEP_S - nowS() % STEP_S).atNs());
    fleet.work(nowS());
    operator.work();
  }

  private double nowS() {
    return (System.nanoTime() - zeroNs) / 1e9;
  }
}

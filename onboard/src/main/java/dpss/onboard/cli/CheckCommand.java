package dpss.onboard.cli;

import dpss.onboard.control.Pins;
import dpss.onboard.error.BadInputException;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.flight.Preflight;
import dpss.onboard.io.gpio.PinDriver;
import dpss.onboard.io.gpio.Wiring;
import dpss.onboard.io.log.Storage;
import dpss.onboard.io.mavlink.MavlinkAutopilot;
import dpss.onboard.io.mavlink.wire.WireChannel;
import dpss.onboard.io.mqtt.Link;
import dpss.onboard.io.mqtt.Topics;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.Setting;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.time.Deadline;
import dpss.onboard.support.time.Pace;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code dpss-onboard check}. */
@Command(
    name = "check",
    description =
        "Runs every preflight check, and lists all failures with their remedies. It never arms.")
public final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private AircraftOptions options;

  @Option(
      names = "--wait",
      paramLabel = "SECONDS",
      description = "How long to listen to the autopilot at most. Default: 6.")
  private double waitS = 6;

  @Option(
      names = "--watch-pins",
      paramLabel = "SECONDS",
      description = "First prints each change of the inputs for this long, to try the sensors.")
  private double watchS;

  @Override
  public Integer call() {
    AircraftOptions.Resolved setup = options.resolve(Setting.FLIGHT, null);
    Mission mission = setup.mission();
    List<Preflight.Finding> findings = new ArrayList<>();
    try (Link link = Link.open(setup.broker(), "check", List.of(Topics.of(mission).command()))) {
      String fleet =
          Text.format(
              "%s, fingerprint %s, UAV %d of %d",
              mission.name(),
              mission.fingerprint(),
              setup.aircraft().uav(),
              mission.fleet().uavs());
      findings.add(Preflight.Finding.of("mission", fleet, null));
      findings.add(attempt("pins", () -> pins(mission, setup.settings().wiring())));
      if (mission.proximity().usesBeacons()) {
        findings.add(attempt("beacons", () -> beacons(setup)));
      }
      findings.addAll(vehicle(setup));
      findings.add(
          Preflight.Finding.of(
              "log space", setup.logFolder().toString(), Storage.problem(setup.logFolder())));
      findings.add(
          Preflight.Finding.of(
              "broker", setup.broker().url(), link.awaitFirstTry() ? null : link.trouble()));
    }
    return print(findings);
  }

  private static Preflight.Finding attempt(String name, Supplier<String> found) {
    try {
      return Preflight.Finding.of(name, found.get(), null);
    } catch (NotReadyException | BadInputException e) {
      return Preflight.Finding.of(name, "", e.getMessage());
    }
  }

  private String pins(Mission mission, Wiring wiring) {
    if (!Gpio.needed(mission, wiring)) {
      return "not used";
    }
    try (PinDriver driver = PinDriver.real(wiring)) {
      Pace pace = Pace.fixedRate(mission.fleet().tickHz());
      pace.next();
      Deadline end = Deadline.in(watchS);
      String shown = "";
      do {
        pace.next();
        String now = describe(driver.read(), wiring);
        if (watchS > 0 && !now.equals(shown)) {
          spec.commandLine().getOut().println(now);
        }
        shown = now;
      } while (!end.passed());
      return shown;
    }
  }

  private static String describe(Pins pins, Wiring wiring) {
    String sides =
        describe("left", wiring.left(), pins.left())
            + ", "
            + describe("right", wiring.right(), pins.right());
    return wiring.endpoint() == null
        ? sides
        : sides + ", " + describe("endpoint", wiring.endpoint(), pins.endpoint());
  }

  private static String describe(String name, int pin, boolean active) {
    return Text.format("%s (GPIO %d) %s", name, pin, active ? "ACTIVE" : "quiet");
  }

  private static String beacons(AircraftOptions.Resolved setup) {
    setup.settings().beacons().open(setup.mission()).close();
    return "to " + String.join(", ", setup.settings().beacons().sendTo());
  }

  /** Listens until all is well, or the time is up. */
  private List<Preflight.Finding> vehicle(AircraftOptions.Resolved setup) {
    Deadline end = Deadline.in(waitS);
    Pace pace = Pace.fixedRate(10);
    try (WireChannel wire = WireChannel.open(setup.autopilot())) {
      Autopilot autopilot = new MavlinkAutopilot(wire, setup.settings().systemId());
      Preflight preflight = new Preflight(setup.aircraft(), autopilot::parameters);
      List<Preflight.Finding> findings;
      do {
        long nowUs = pace.next().timeUs();
        VehicleState vehicle = autopilot.state(nowUs);
        autopilot.apply(nowUs, Demand.NOTHING);
        String unheard =
            autopilot.trouble()
                + " Position, battery, its settings and the distance to the perimeter wait for it.";
        findings =
            vehicle == null
                ? List.of(Preflight.Finding.of("autopilot", "", unheard))
                : preflight.findings(vehicle);
      } while (!end.passed()
          && !findings.stream().allMatch(finding -> finding.problems().isEmpty()));
      return findings;
    }
  }

  private int print(List<Preflight.Finding> findings) {
    PrintWriter out = spec.commandLine().getOut();
    int failures = 0;
    for (Preflight.Finding finding : findings) {
      if (finding.problems().isEmpty()) {
        out.println("ok    " + finding.name() + ": " + finding.found().get());
      }
      finding
          .problems()
          .forEach(problem -> out.println("FAIL  " + finding.name() + ": " + problem));
      failures += finding.problems().size();
    }
    out.println(
        failures == 0 ? "Ready to fly." : "Not ready: " + Text.count(failures, "problem") + ".");
    return failures == 0 ? Console.DONE : Console.NOT_READY;
  }
}

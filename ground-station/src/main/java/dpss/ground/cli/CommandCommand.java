package dpss.ground.cli;

import static java.util.Objects.requireNonNull;

import dpss.ground.station.command.Commander;
import dpss.ground.station.command.Dispatch;
import dpss.ground.station.command.Roster;
import dpss.onboard.cli.BrokerOptions;
import dpss.onboard.cli.Console;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.geo.Span;
import dpss.onboard.io.mqtt.Link;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.MissionFile;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Status;
import dpss.onboard.support.text.Text;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** {@code dpss command}. */
@Command(
    name = "command",
    description = "Tells one aircraft or all what to do, and prints each one's answer.",
    footer = {
      "%nExamples:",
      "  dpss command start ridge.toml",
      "  dpss command ready ridge.toml --uav 3"
    })
final class CommandCommand implements Callable<Integer> {
  /** Long enough to hear each program twice, and so to notice two UAVs with the same number. */
  private static final double LISTEN_BEFORE_ARMING_S = 2.2;

  private static final double LISTEN_AT_MOST_S = 2.5;

  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "COMMAND",
      converter = VerbConverter.class,
      description = {
        "start: take off, or take over from a pilot.",
        "hold, resume: hover, and go on again.",
        "return: fly home and land on the pad.",
        "land: land right where it is.",
        "ready: this spare may take off by itself, once.",
        "stand-down: take ready back.",
        "perimeter: move the ends (Algorithm B)."
      })
  private Order.Verb verb;

  @Parameters(index = "1", paramLabel = "MISSION", description = "The mission file.")
  private Path missionFile;

  @Option(
      names = "--uav",
      paramLabel = "I",
      description = "The one aircraft to tell; ready needs this. Default: all.")
  private @Nullable Integer uav;

  @Option(
      names = "--from",
      paramLabel = "METRES",
      description = "With perimeter: where the patrol now begins.")
  private @Nullable Double fromM;

  @Option(names = "--to", paramLabel = "METRES", description = "With perimeter: where it now ends.")
  private @Nullable Double toM;

  @Mixin private BrokerOptions brokerOptions;

  /** Reads a command as the protocol spells it. */
  static final class VerbConverter implements ITypeConverter<Order.Verb> {
    @Override
    public Order.Verb convert(String word) {
      for (Order.Verb known : Order.Verb.values()) {
        if (Text.keyword(known).equalsIgnoreCase(word)) {
          return known;
        }
      }
      List<String> words = Stream.of(Order.Verb.values()).map(Text::keyword).toList();
      throw new TypeConversionException(
          "'" + word + "' is no command. Give one of " + String.join(", ", words) + ".");
    }
  }

  @Override
  public Integer call() {
    Mission mission = MissionFile.read(missionFile);
    Span stretch =
        fromM != null && toM != null && Double.isFinite(fromM + toM) ? new Span(fromM, toM) : null;
    Dispatch.requireSense(mission, verb, uav, stretch);
    try (Link link =
        Link.connect(brokerOptions.broker(), "command", Commander.subscriptions(mission))) {
      Commander commander = new Commander(mission, link);
      listen(commander);
      Dispatch dispatch = commander.send(verb, uav, stretch);
      while (!dispatch.settled()) {
        commander.work(0.1);
      }
      for (Dispatch.Answer answer : dispatch.answers()) {
        String why = answer.text().isEmpty() ? "" : ": " + answer.text();
        spec.commandLine()
            .getOut()
            .println("UAV " + answer.uav() + " " + Text.keyword(answer.state()) + why);
      }
      if (verb == Order.Verb.READY && dispatch.accepted()) {
        warnThatItMayTakeOff(commander.roster(), requireNonNull(uav));
      }
      return dispatch.accepted() ? Console.DONE : Console.NOT_PASSED;
    }
  }

  /**
   * A spare accepts {@code ready} even while it is unfit to fly, so the crew is told of that too.
   */
  private void warnThatItMayTakeOff(Roster roster, int spare) {
    PrintWriter err = spec.commandLine().getErr();
    err.println(
        Text.format(
            "Keep clear of UAV %d: it may take off by itself, once, in the next %,.0f s.",
            spare, requireNonNull(roster.mission().launch()).readyS()));
    Status status = requireNonNull(roster.latest(spare)).status();
    if (status.stage() == Stage.PREFLIGHT) {
      err.println(
          "warning: it stays down until it passes preflight. " + String.join(" ", status.alerts()));
    }
  }

  /** Waits for a fresh status of each UAV, from which the command takes its ticket. */
  private void listen(Commander commander) {
    Roster roster = commander.roster();
    Set<Integer> wanted =
        uav != null
            ? Set.of(uav)
            : IntStream.range(0, roster.mission().numbers()).boxed().collect(Collectors.toSet());
    double leastS = Dispatch.mayArm(verb) ? LISTEN_BEFORE_ARMING_S : 0;
    while (commander.nowS() < LISTEN_AT_MOST_S
        && (commander.nowS() < leastS
            || wanted.stream().anyMatch(one -> roster.latest(one) == null))) {
      commander.work(0.05);
    }
    if (roster.numbers().stream().allMatch(one -> roster.latest(one) == null)) {
      throw new NotReadyException(
          "no UAV of this mission is heard on the broker. Check that they run, with this mission and this broker.");
    }
  }
}

package dpss.ground.cli;

import dpss.ground.station.fetch.FetchResult;
import dpss.ground.station.fetch.FetchResult.State;
import dpss.ground.station.fetch.LogFetcher;
import dpss.onboard.cli.BrokerOptions;
import dpss.onboard.cli.Console;
import dpss.onboard.error.BadInputException;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.io.mqtt.Link;
import dpss.onboard.io.mqtt.Topics;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.MissionFile;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dpss fetch}. */
@Command(
    name = "fetch",
    description = "Collects the logs of every aircraft that is on the ground, over the broker.")
final class FetchCommand implements Callable<Integer> {

  @Parameters(paramLabel = "MISSION", description = "The mission file that the aircraft have.")
  private Path missionFile;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the logs go, in a folder for each aircraft. Default: ${DEFAULT-VALUE}.")
  private Path out = Path.of("fetched");

  @Option(
      names = "--uav",
      paramLabel = "I",
      description = "The one aircraft to fetch from. Default: all.")
  private @Nullable Integer uav;

  @Mixin private OutputOptions output;
  @Mixin private BrokerOptions brokerOptions;

  private record Summary(String folder, List<FetchResult> aircraft) {}

  @Override
  public Integer call() throws IOException {
    Mission mission = MissionFile.read(missionFile);
    List<Integer> uavs = chosen(mission);
    Topics topics = Topics.of(mission);
    List<FetchResult> results = new ArrayList<>();
    try (Link link =
        Link.connect(brokerOptions.broker(), "fetch", LogFetcher.subscriptions(topics))) {
      LogFetcher fetcher = new LogFetcher(link, topics, out, new FetchProgress(output.err()));
      fetcher.listenFor(uavs);
      for (int number : uavs) {
        FetchResult result = fetcher.fetch(number);
        output.say("UAV " + number + describe(result));
        results.add(result);
      }
    }
    // In words, each aircraft's result has been told as it came.
    output.result(new Summary(out.toString(), results), printer -> {});
    requireSuccess(results.stream().map(FetchResult::state).toList());
    output.say(
        "The logs are in "
            + out
            + ". Judge them with: dpss replay "
            + Text.shellWord(out.toString()));
    return Console.DONE;
  }

  private List<Integer> chosen(Mission mission) {
    if (uav != null && (uav < 0 || uav >= mission.numbers())) {
      throw new BadInputException(
          Text.format("there is no UAV %d. Give --uav 0 to %d.", uav, mission.numbers() - 1));
    }
    return uav != null ? List.of(uav) : IntStream.range(0, mission.numbers()).boxed().toList();
  }

  private static String describe(FetchResult result) {
    return switch (result.state()) {
      case NOT_HEARD -> " is not heard.";
      case IN_FLIGHT -> " is in flight, and was left alone.";
      case INCOMPLETE ->
          ": " + describeLogs(result.logs()) + ". Not all came: " + result.reason() + ".";
      case COMPLETE -> ": " + describeLogs(result.logs()) + ".";
    };
  }

  private static String describeLogs(List<FetchResult.Log> logs) {
    long skipped = logs.stream().filter(FetchResult.Log::skipped).count();
    return Text.count(logs.size() - skipped, "log")
        + " fetched and verified"
        + (skipped > 0 ? ", " + skipped + " here already" : "")
        + (logs.stream().anyMatch(FetchResult.Log::open) ? "; the newest is still growing" : "");
  }

  private static void requireSuccess(List<State> states) {
    if (states.contains(State.INCOMPLETE)) {
      throw new NotReadyException(
          "some logs did not come. Run this again: it goes on where it stopped.");
    }
    if (!states.contains(State.COMPLETE)) {
      throw new NotReadyException(
          "no aircraft is heard on the ground. Check that they have landed and are switched on,"
              + " with this mission and this broker.");
    }
  }
}

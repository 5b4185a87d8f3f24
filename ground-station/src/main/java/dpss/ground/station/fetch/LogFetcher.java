package dpss.ground.station.fetch;

import dpss.ground.station.fetch.FetchResult.State;
import dpss.onboard.io.fetch.LogReply;
import dpss.onboard.io.fetch.LogRequest;
import dpss.onboard.io.mqtt.Link;
import dpss.onboard.io.mqtt.Message;
import dpss.onboard.io.mqtt.Topics;
import dpss.onboard.port.log.Status;
import dpss.onboard.support.time.Deadline;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Collects the logs of aircraft on the ground, one aircraft after another. */
public final class LogFetcher {
  /** Each aircraft sends a status a second. */
  private static final double LISTEN_S = 3;

  private final Link link;
  private final Topics topics;
  private final Path folder;
  private final Listener listener;
  private final FleetStages stages = new FleetStages();

  /** Is told after each piece how much of a log is here. */
  public interface Listener {
    void copied(int uav, String log, long bytes, long sizeBytes);
  }

  /** The link must have the {@link #subscriptions}. */
  public LogFetcher(Link link, Topics topics, Path folder, Listener listener) {
    this.link = link;
    this.topics = topics;
    this.folder = folder;
    this.listener = listener;
  }

  public static List<String> subscriptions(Topics topics) {
    return List.of(topics.fromUav("+", Status.KIND), topics.fromUav("+", LogRequest.KIND));
  }

  /** Waits a moment for the statuses of these aircraft. */
  public void listenFor(List<Integer> uavs) {
    Deadline enough = Deadline.in(LISTEN_S);
    while (!enough.passed() && !uavs.stream().allMatch(stages::heard)) {
      Message message = link.poll(enough.leftNs());
      if (message != null) {
        stages.hear(message);
      }
    }
  }

  /** Copies what is new on one aircraft's card into its own folder, {@code uav-I}. */
  public FetchResult fetch(int uav) throws IOException {
    if (!stages.heard(uav) || stages.flying(uav)) {
      State state = stages.heard(uav) ? State.IN_FLIGHT : State.NOT_HEARD;
      return new FetchResult(uav, state, List.of(), null);
    }
    Card card =
        new RemoteCard(new Exchange(link, topics.fromStation(uav, LogRequest.KIND)), stages, uav);
    CardCopy copy =
        new CardCopy(
            card,
            folder.resolve("uav-" + uav),
            (log, bytes) -> listener.copied(uav, log.name(), bytes, log.size()));
    List<FetchResult.Log> logs = new ArrayList<>();
    List<String> reasons = new ArrayList<>();
    try {
      for (LogReply.Entry log : card.list()) {
        try {
          logs.add(copy.fetch(log));
        } catch (Card.BadLog e) {
          reasons.add(e.getMessage());
        }
      }
    } catch (Card.Unavailable e) {
      reasons.add(e.getMessage());
    }
    return reasons.isEmpty()
        ? new FetchResult(uav, State.COMPLETE, logs, null)
        : new FetchResult(uav, State.INCOMPLETE, logs, String.join("; ", reasons));
  }
}

package dpss.ground.station.fetch;

import dpss.onboard.io.fetch.LogPiece;
import dpss.onboard.io.fetch.LogReply;
import dpss.onboard.io.fetch.LogRequest;
import dpss.onboard.io.fetch.LogRequest.Verb;
import dpss.onboard.io.fetch.LogShelf;
import dpss.onboard.io.mqtt.Message;
import dpss.onboard.port.log.Identity;
import dpss.onboard.support.time.Deadline;
import dpss.onboard.support.time.Waits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An aircraft's card, through the broker. */
final class RemoteCard implements Card {
  private static final double FIRST_PATIENCE_S = 8;

  /** Slower than any card and processor hash a log. */
  private static final double HASHED_BYTES_PER_S = 2e6;

  /** While others fly, at most 4 pieces a second leave the radio to their beacons and statuses. */
  private static final double CONSIDERATE_PIECE_S = 0.25;

  private static final int MAX_LOGS = 200_000;

  private final Exchange exchange;
  private final FleetStages stages;
  private final int uav;
  private final String session = Identity.newId();
  private long requests;
  private Deadline nextPiece = Deadline.in(0);

  RemoteCard(Exchange exchange, FleetStages stages, int uav) {
    this.exchange = exchange;
    this.stages = stages;
    this.uav = uav;
  }

  @Override
  public List<LogReply.Entry> list() {
    List<LogReply.Entry> logs = new ArrayList<>();
    String last = "";
    while (logs.size() < MAX_LOGS) {
      List<LogReply.Entry> page = given(ask(Verb.LIST, last, 0, null, FIRST_PATIENCE_S).logs());
      if (page.isEmpty()) {
        break;
      }
      for (LogReply.Entry log : page) {
        // The name becomes a path on this machine.
        if (!LogShelf.isLogName(log.name()) || log.size() < 0 || log.size() > Download.MAX_BYTES) {
          throw new Unavailable("it lists something that is not a log");
        }
        logs.add(log);
        last = log.name();
      }
    }
    return logs;
  }

  @Override
  public LogPiece read(String name, long offset) {
    if (stages.anyFlying()) {
      Waits.until(nextPiece.atNs());
    }
    nextPiece = Deadline.in(CONSIDERATE_PIECE_S);
    return given(ask(Verb.READ, name, offset, null, Download.PATIENCE_S).piece());
  }

  @Override
  public String hash(String name, long bytes) {
    return given(ask(Verb.HASH, name, bytes, null, patienceToHashS(bytes)).sha256());
  }

  @Override
  public void confirm(String name, long bytes, String sha256) {
    ask(Verb.CONFIRM, name, bytes, sha256, patienceToHashS(bytes));
  }

  private static double patienceToHashS(long bytes) {
    return Download.PATIENCE_S + bytes / HASHED_BYTES_PER_S;
  }

  private LogReply ask(
      Verb verb, String name, long offset, @Nullable String sha256, double patienceS) {
    LogRequest request = new LogRequest(session + "-" + ++requests, verb, name, offset, sha256);
    LogReply reply = exchange.ask(request, message -> replyTo(request, message), patienceS);
    if (reply == null) {
      throw new Unavailable(
          requests == 1
              ? "it does not answer, as when it is armed or its program is older than this one"
              : "it stopped answering");
    }
    if (reply.refusal() != null) {
      throw verb == Verb.LIST
          ? new Unavailable("its log folder: " + reply.refusal())
          : new BadLog(name, reply.refusal());
    }
    return reply;
  }

  private @Nullable LogReply replyTo(LogRequest request, Message message) {
    if (stages.flying(uav)) {
      throw new Unavailable("it has taken off");
    }
    LogReply reply = message.kind().equals(LogRequest.KIND) ? message.as(LogReply.class) : null;
    stages.hear(message);
    return reply != null && reply.id().equals(request.id()) ? reply : null;
  }

  private static <T> T given(@Nullable T member) {
    if (member == null) {
      throw new Unavailable("its answer is incomplete");
    }
    return member;
  }
}

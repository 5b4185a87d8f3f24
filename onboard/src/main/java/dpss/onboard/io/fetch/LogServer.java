package dpss.onboard.io.fetch;

import dpss.onboard.error.IoErrors;
import dpss.onboard.io.mqtt.Broker;
import dpss.onboard.io.mqtt.Link;
import dpss.onboard.io.mqtt.Message;
import dpss.onboard.io.mqtt.Topics;
import dpss.onboard.port.log.Identity;
import dpss.onboard.support.time.Deadline;
import dpss.onboard.support.time.Waits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Hands an aircraft's logs to a ground station, and makes room on its card. It has a thread and a
 * connection of its own, so that no status waits behind a log. In flight it has no connection and
 * leaves the card alone.
 */
public final class LogServer implements AutoCloseable {
  private static final long LOOK_MS = 200;
  private static final double TIDY_S = 2;

  private final LogShelf shelf;
  private final BooleanSupplier roomy;
  private final Broker broker;
  private final Topics topics;
  private final int uav;
  private final String serverId = Identity.newId();
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread thread = new Thread(this::run, "log-server");
  private @Nullable LogReply lastReply;

  private LogServer(LogShelf shelf, BooleanSupplier roomy, Broker broker, Topics topics, int uav) {
    this.shelf = shelf;
    this.roomy = roomy;
    this.broker = broker;
    this.topics = topics;
    this.uav = uav;
  }

  /** Serves until it is closed. {@code roomy} says whether the card has room enough. */
  public static LogServer start(
      LogShelf shelf, BooleanSupplier roomy, Broker broker, Topics topics, int uav) {
    LogServer server = new LogServer(shelf, roomy, broker, topics, uav);
    server.thread.setDaemon(true);
    server.thread.start();
    return server;
  }

  private void run() {
    do {
      if (shelf.onGround()) {
        serveWhileOnGround();
      }
    } while (!Waits.await(closed, LOOK_MS));
  }

  private void serveWhileOnGround() {
    List<String> requests = List.of(topics.fromStation(uav, LogRequest.KIND));
    Deadline nextTidy = Deadline.in(0);
    try (Link link = Link.open(broker, "logs" + uav, requests)) {
      while (closed.getCount() > 0 && shelf.onGround()) {
        if (nextTidy.passed()) {
          tidy();
          nextTidy = Deadline.in(TIDY_S);
        }
        Message message = link.poll(LOOK_MS * 1_000_000);
        LogRequest request = message == null ? null : message.as(LogRequest.class);
        if (request != null && shelf.onGround()) {
          link.publish(topics.fromUav(uav, LogRequest.KIND), reply(request));
        }
      }
    }
  }

  /** Says whether it could. If the card stays too full, preflight tells the crew. */
  private boolean tidy() {
    try {
      shelf.makeRoom(roomy);
      return true;
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }

  /** A request that is repeated while a long log is hashed gets the same reply at no cost. */
  private LogReply reply(LogRequest request) {
    if (lastReply == null || !lastReply.id().equals(request.id())) {
      try {
        lastReply = answer(request);
      } catch (IOException | UncheckedIOException e) {
        lastReply = LogReply.refusing(request, IoErrors.reason(e));
      }
    }
    return lastReply;
  }

  private LogReply answer(LogRequest request) throws IOException {
    String id = request.id();
    long offset = request.offset();
    return switch (request.verb()) {
      case LIST -> new LogReply(id, null, shelf.listAfter(request.name()), null, null);
      case READ ->
          new LogReply(id, null, null, LogPiece.read(serverId, log(request), offset), null);
      case HASH -> new LogReply(id, null, null, null, shelf.hash(log(request), offset));
      case CONFIRM -> {
        shelf.confirm(log(request), offset, String.valueOf(request.sha256()));
        yield new LogReply(id, null, null, null, request.sha256());
      }
    };
  }

  private Path log(LogRequest request) throws IOException {
    return shelf.find(request.name());
  }

  @Override
  public void close() {
    closed.countDown();
    Waits.join(thread, 5 * LOOK_MS);
  }
}

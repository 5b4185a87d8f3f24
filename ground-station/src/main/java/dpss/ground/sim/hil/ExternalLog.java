package dpss.ground.sim.hil;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dpss.ground.station.fetch.Download;
import dpss.ground.station.fetch.Exchange;
import dpss.onboard.bench.BenchUav;
import dpss.onboard.bench.Protocol;
import dpss.onboard.bench.Sense;
import dpss.onboard.control.Controller;
import dpss.onboard.control.Inputs;
import dpss.onboard.control.Outputs;
import dpss.onboard.io.fetch.LogPiece;
import dpss.onboard.io.log.LogFile;
import dpss.onboard.io.mqtt.Link;
import dpss.onboard.io.mqtt.Message;
import dpss.onboard.io.mqtt.Topics;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.port.log.Identity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;

/**
 * The log of a UAV on another machine. Under the rule alone the bench writes down what it sent and
 * what came back. If the program keeps logs of its own, they are fetched afterwards and take that
 * one's place.
 */
final class ExternalLog implements Controller {
  private static final int MAX_LOGS = 1_000;

  private final int uav;
  private final Protocol.Hello hello;
  private final Path folder;
  private final @Nullable Witness witness;
  private Outputs answered = Outputs.motion(1, 0);
  private int logs = 1;

  private record Witness(BenchUav uav, LogFile file) {}

  ExternalLog(PatrolPlan plan, int uav, Protocol.Hello hello, String runId, Path folder) {
    this.uav = uav;
    this.hello = hello;
    this.folder = folder;
    if (plan.setting() == Setting.FLIGHT) {
      witness = null;
    } else {
      LogFile file = LogFile.ofUav(folder, uav);
      Identity identity = new Identity(uav, "unknown", hello.bootId(), runId);
      witness =
          new Witness(
              new BenchUav(plan, identity, (unused, number, direction, estimate) -> this, file),
              file);
    }
  }

  /** Never the name of our own controller: this log has none of the state that its replay needs. */
  @Override
  public String name() {
    return hello.controller() + " as the bench saw it";
  }

  @Override
  public Outputs step(Inputs inputs) {
    return answered;
  }

  void record(Sense sense, Outputs outputs) {
    answered = outputs;
    requireNonNull(witness).uav().step(sense);
  }

  void close() {
    if (witness != null) {
      witness.file().close();
    }
  }

  /** Whether the folder now has the best logs that there are. */
  boolean fetch(Link link, Topics topics, String runId) throws IOException {
    Exchange exchange = new Exchange(link, topics.fromBench(uav, Protocol.FETCH));
    for (int log = 0; log < logs && Boolean.TRUE.equals(hello.hasLog()); log++) {
      Path part = folder.resolve("uav-" + uav + ".part");
      try {
        if (!download(exchange, runId, log, part)) {
          return false;
        }
        Files.move(
            part,
            log == 0 && witness != null ? witness.file().path() : nextName(),
            StandardCopyOption.REPLACE_EXISTING);
      } finally {
        Files.deleteIfExists(part);
      }
    }
    return true;
  }

  /** The name that the program's next log would have had here. */
  private Path nextName() {
    try (LogFile empty = LogFile.ofUav(folder, uav)) {
      return empty.path();
    }
  }

  private boolean download(Exchange exchange, String runId, int log, Path part) throws IOException {
    return Download.complete(
        part,
        Download.MAX_BYTES,
        offset ->
            exchange.ask(
                new Protocol.Fetch(runId, offset, log),
                message -> pieceIn(message, log, offset),
                Download.PATIENCE_S));
  }

  private @Nullable LogPiece pieceIn(Message message, int log, long offset) {
    LogPiece piece = message.kind().equals(Protocol.LOG) ? message.as(LogPiece.class) : null;
    if (piece == null
        || !piece.bootId().equals(hello.bootId())
        || piece.offset() != offset
        || requireNonNullElse(piece.log(), 0) != log) {
      return null;
    }
    logs = Math.min(MAX_LOGS, requireNonNullElse(piece.logs(), 1));
    return piece;
  }
}

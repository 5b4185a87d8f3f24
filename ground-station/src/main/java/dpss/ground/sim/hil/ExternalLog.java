package dpss.ground.sim.hil;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dpss.onboard.bench.BenchUav;
import dpss.onboard.bench.Protocol;
import dpss.onboard.bench.Sense;
import dpss.onboard.control.Controller;
import dpss.onboard.control.Inputs;
import dpss.onboard.control.Outputs;
import dpss.onboard.io.log.LogFile;
import dpss.onboard.io.mqtt.Link;
import dpss.onboard.io.mqtt.Message;
import dpss.onboard.io.mqtt.Topics;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.port.log.Identity;
import dpss.onboard.support.time.Deadline;
import java.io.IOException;
import java.io.OutputStream;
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
  private static final double PIECE_WAIT_S = 0.5;
  private static final double PATIENCE_S = 15;
  private static final long MAX_BYTES = 16L << 30;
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
    for (int log = 0; log < logs && Boolean.TRUE.equals(hello.hasLog()); log++) {
      Path part = folder.resolve("uav-" + uav + ".part");
      try {
        if (!download(link, topics, runId, log, part)) {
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

  /** One piece at a time: brokers drop bursts. */
  private boolean download(Link link, Topics topics, String runId, int log, Path part)
      throws IOException {
    try (OutputStream out = Files.newOutputStream(part)) {
      long offset = 0;
      Deadline patience = Deadline.in(PATIENCE_S);
      while (!patience.passed() && offset < MAX_BYTES) {
        link.publish(topics.fromBench(uav, Protocol.FETCH), new Protocol.Fetch(runId, offset, log));
        Protocol.Piece piece = awaitPiece(link, log, offset);
        byte[] bytes = piece == null ? new byte[0] : Protocol.bytesOf(piece.data());
        out.write(bytes);
        offset += bytes.length;
        patience = bytes.length > 0 ? Deadline.in(PATIENCE_S) : patience;
        if (piece != null && offset > 0 && offset >= piece.size()) {
          logs = Math.min(MAX_LOGS, requireNonNullElse(piece.logs(), 1));
          return true;
        }
      }
      return false;
    }
  }

  private Protocol.@Nullable Piece awaitPiece(Link link, int log, long offset) {
    Deadline deadline = Deadline.in(PIECE_WAIT_S);
    while (!deadline.passed()) {
      Message message = link.poll(deadline.leftNs());
      Protocol.Piece piece =
          message != null && message.kind().equals(Protocol.LOG)
              ? message.as(Protocol.Piece.class)
              : null;
      if (piece != null
          && piece.bootId().equals(hello.bootId())
          && piece.offset() == offset
          && requireNonNullElse(piece.log(), 0) == log) {
        return piece;
      }
    }
    return null;
  }
}

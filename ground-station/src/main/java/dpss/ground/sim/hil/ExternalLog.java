package dpss.ground.sim.hil;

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
import dpss.onboard.port.log.Identity;
import dpss.onboard.support.time.Deadline;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * The log of a UAV on another machine. The bench writes down what it sent and what came back; if
 * the program keeps a log of its own, that is fetched afterwards and takes this one's place.
 */
final class ExternalLog implements Controller {
  private static final double PIECE_WAIT_S = 0.5;
  private static final double PATIENCE_S = 15;
  private static final long MAX_BYTES = 16L << 30;

  private final int uav;
  private final Protocol.Hello hello;
  private final LogFile file;
  private final BenchUav witness;
  private Outputs answered = Outputs.motion(1, 0);

  ExternalLog(PatrolPlan plan, int uav, Protocol.Hello hello, String runId, Path folder) {
    this.uav = uav;
    this.hello = hello;
    file = LogFile.ofUav(folder, uav);
    Identity identity = new Identity(uav, "unknown", hello.bootId(), runId);
    witness = new BenchUav(plan, identity, (unused, number, direction, estimate) -> this, file);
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
    witness.step(sense);
  }

  void close() {
    file.close();
  }

  /**
   * Whether the folder now has the best log that there is. One piece at a time: brokers drop
   * bursts.
   */
  boolean fetch(Link link, Topics topics, String runId) throws IOException {
    if (!Boolean.TRUE.equals(hello.hasLog())) {
      return true;
    }
    Path part = file.path().resolveSibling("uav-" + uav + ".part");
    try (OutputStream out = Files.newOutputStream(part)) {
      long offset = 0;
      Deadline patience = Deadline.in(PATIENCE_S);
      while (!patience.passed() && offset < MAX_BYTES) {
        link.publish(topics.fromBench(uav, Protocol.FETCH), new Protocol.Fetch(runId, offset));
        Protocol.Piece piece = awaitPiece(link, offset);
        byte[] bytes = piece == null ? new byte[0] : decode(piece.data());
        out.write(bytes);
        offset += bytes.length;
        patience = bytes.length > 0 ? Deadline.in(PATIENCE_S) : patience;
        if (piece != null && offset > 0 && offset >= piece.size()) {
          Files.move(part, file.path(), StandardCopyOption.REPLACE_EXISTING);
          return true;
        }
      }
      return false;
    } finally {
      Files.deleteIfExists(part);
    }
  }

  private Protocol.@Nullable Piece awaitPiece(Link link, long offset) {
    Deadline deadline = Deadline.in(PIECE_WAIT_S);
    while (!deadline.passed()) {
      Message message = link.poll(deadline.leftNs());
      Protocol.Piece piece =
          message != null && message.kind().equals(Protocol.LOG)
              ? message.as(Protocol.Piece.class)
              : null;
      if (piece != null && piece.bootId().equals(hello.bootId()) && piece.offset() == offset) {
        return piece;
      }
    }
    return null;
  }

  private static byte[] decode(String base64) {
    try {
      return Base64.getDecoder().decode(base64);
    } catch (IllegalArgumentException e) {
      return new byte[0];
    }
  }
}

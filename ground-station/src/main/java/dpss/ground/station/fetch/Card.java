package dpss.ground.station.fetch;

import dpss.onboard.io.fetch.LogPiece;
import dpss.onboard.io.fetch.LogReply;
import java.util.List;

/** The logs of one aircraft, as seen from the ground. Its methods throw the exceptions below. */
interface Card {
  List<LogReply.Entry> list();

  LogPiece read(String name, long offset);

  /** The SHA-256 of a log's first {@code bytes}. */
  String hash(String name, long bytes);

  /** Tells the aircraft that this log is safe here, so that it may delete it for room. */
  void confirm(String name, long bytes, String sha256);

  /** One log cannot be had, though others may. The message says why, as a clause. */
  final class BadLog extends RuntimeException {
    BadLog(String name, String reason) {
      super(name + ": " + reason);
    }
  }

  /** No more can be had from this aircraft now. The message says why, as a clause. */
  final class Unavailable extends RuntimeException {
    Unavailable(String reason) {
      super(reason);
    }
  }
}

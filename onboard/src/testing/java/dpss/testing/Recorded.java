package dpss.testing;

import dpss.onboard.io.mavlink.Codec;
import dpss.onboard.io.mavlink.Frame;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** The recorded flights of the real autopilots, from the public data beside the checkout. */
public final class Recorded {
  private Recorded() {}

  /** A frame, and when it passed, counted from the first. */
  public record Passed(double timeS, Frame frame) {}

  /** The frames of a .tlog that our codec knows. */
  public static List<Passed> frames(String flight) throws IOException {
    ByteBuffer log =
        ByteBuffer.wrap(Files.readAllBytes(Needs.shared("autopilot/" + flight + ".tlog")));
    long firstUs = log.getLong(0);
    Codec codec = new Codec();
    List<Passed> frames = new ArrayList<>();
    while (log.hasRemaining()) {
      double timeS = (log.getLong() - firstUs) / 1e6;
      byte[] bytes = new byte[12 + Byte.toUnsignedInt(log.get(log.position() + 1))];
      log.get(bytes);
      codec.decode(bytes, bytes.length).forEach(frame -> frames.add(new Passed(timeS, frame)));
    }
    return frames;
  }
}

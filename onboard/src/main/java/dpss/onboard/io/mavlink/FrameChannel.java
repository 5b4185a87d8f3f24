package dpss.onboard.io.mavlink;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Frames in and out, without waiting. */
public interface FrameChannel {
  /** The next frame that has arrived, or null. */
  @Nullable Frame receive();

  /** Sends what one tick has to say; it is dropped if the link is down or choked. */
  void send(List<Frame> frames);

  /** For a message: where it leads, and what is wrong with it if anything is. */
  String describe();
}

package dpss.onboard.io.mavlink.wire;

import java.io.Closeable;
import java.io.IOException;

/** A way for bytes to reach the autopilot. */
interface Wire extends Closeable {
  /** How long a read waits, and so how soon a closed link notices. */
  int READ_TIMEOUT_MS = 200;

  /** How many bytes came; 0 if none did in time. */
  int read(byte[] buffer) throws IOException;

  void write(byte[] bytes) throws IOException;
}

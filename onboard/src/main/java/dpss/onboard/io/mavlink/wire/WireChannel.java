package dpss.onboard.io.mavlink.wire;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dpss.onboard.error.IoErrors;
import dpss.onboard.io.mavlink.Codec;
import dpss.onboard.io.mavlink.Frame;
import dpss.onboard.io.mavlink.FrameChannel;
import dpss.onboard.support.time.Waits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;

/** Reads and writes a wire on threads of its own, and opens it again whenever it fails. */
public final class WireChannel implements FrameChannel, AutoCloseable {
  private static final int INBOX_CAPACITY = 512;

  /** Small, so that a wire that was choked does not deliver old set-points afterwards. */
  private static final int OUTBOX_CAPACITY = 4;

  private static final long RETRY_MS = 500;

  private final Endpoint endpoint;
  private final Codec encoder = new Codec();
  private final BlockingQueue<Frame> inbox = new ArrayBlockingQueue<>(INBOX_CAPACITY);
  private final BlockingQueue<byte[]> outbox = new ArrayBlockingQueue<>(OUTBOX_CAPACITY);
  private final CountDownLatch closed = new CountDownLatch(1);
  private final List<Thread> threads =
      List.of(
          new Thread(this::keepReading, "autopilot-reader"),
          new Thread(this::keepWriting, "autopilot-writer"));
  private volatile @Nullable Wire wire;
  private volatile @Nullable String failure;

  private WireChannel(Endpoint endpoint) {
    this.endpoint = endpoint;
  }

  public static WireChannel open(Endpoint endpoint) {
    WireChannel channel = new WireChannel(endpoint);
    for (Thread thread : channel.threads) {
      thread.setDaemon(true);
      thread.start();
    }
    return channel;
  }

  @Override
  public @Nullable Frame receive() {
    return inbox.poll();
  }

  @Override
  public void send(List<Frame> frames) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    frames.forEach(frame -> bytes.writeBytes(encoder.encode(frame)));
    if (!frames.isEmpty()) {
      Waits.putNewest(outbox, bytes.toByteArray());
    }
  }

  @Override
  public String describe() {
    String reason = failure;
    return endpoint + (reason == null ? "" : " (" + reason + ")");
  }

  private void keepReading() {
    byte[] buffer = new byte[8_192];
    do {
      try (Wire opened = endpoint.open()) {
        wire = opened;
        failure = null;
        Codec decoder = new Codec();
        while (closed.getCount() > 0) {
          decoder
              .decode(buffer, opened.read(buffer))
              .forEach(frame -> Waits.putNewest(inbox, frame));
        }
      } catch (IOException | RuntimeException e) {
        failure = IoErrors.reason(e);
      }
      wire = null;
    } while (!Waits.await(closed, RETRY_MS));
  }

  private void keepWriting() {
    while (closed.getCount() > 0) {
      byte[] bytes = Waits.poll(outbox, MILLISECONDS.toNanos(Wire.READ_TIMEOUT_MS));
      Wire opened = wire;
      try {
        if (bytes != null && opened != null) {
          opened.write(bytes);
        }
      } catch (IOException e) {
        failure = IoErrors.reason(e);
      }
    }
  }

  @Override
  public void close() {
    closed.countDown();
    threads.forEach(thread -> Waits.join(thread, 2 * RETRY_MS));
  }
}

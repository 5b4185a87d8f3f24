package dpss.ground.sim.hil;

import dpss.onboard.io.mavlink.Codec;
import dpss.onboard.io.mavlink.Frame;
import dpss.onboard.support.text.Addresses;
import io.dronefleet.mavlink.common.Timesync;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The UDP socket of one emulated autopilot, on loopback. */
final class EmulatorPort implements AutoCloseable {
  private static final int WAIT_MS = 100;
  private static final int MAX_DATAGRAMS = 1_000;

  private final DatagramChannel channel = DatagramChannel.open();
  private final Selector selector = Selector.open();
  private final Codec codec = new Codec();
  private final ByteBuffer buffer = ByteBuffer.allocate(8_192);
  private @Nullable SocketAddress companion;
  private long echoedNs = Long.MIN_VALUE;

  EmulatorPort() throws IOException {
    channel
        .bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
        .configureBlocking(false);
    channel.register(selector, SelectionKey.OP_READ);
  }

  /** For the onboard program's {@code --autopilot}. */
  String link() throws IOException {
    return "udpout:" + Addresses.describe((InetSocketAddress) channel.getLocalAddress());
  }

  boolean connected() {
    return companion != null;
  }

  /** The program has been killed; the next one to speak takes its place. */
  void forget() throws IOException {
    receive(frame -> {});
    companion = null;
  }

  void send(List<Frame> frames) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    frames.forEach(frame -> bytes.writeBytes(codec.encode(frame)));
    if (companion != null) {
      channel.send(ByteBuffer.wrap(bytes.toByteArray()), companion);
    }
  }

  /** Hands over all that has arrived. */
  void receive(Consumer<Frame> autopilot) throws IOException {
    for (int count = 0; count < MAX_DATAGRAMS; count++) {
      SocketAddress from = channel.receive(buffer.clear());
      if (from == null) {
        return;
      }
      companion = from;
      for (Frame frame : codec.decode(buffer.array(), buffer.position())) {
        echoedNs = frame.message() instanceof Timesync echo ? echo.ts1() : echoedNs;
        autopilot.accept(frame);
      }
    }
  }

  /** Waits a moment for anything to arrive. */
  void await() throws IOException {
    selector.select(WAIT_MS);
    selector.selectedKeys().clear();
  }

  /** Whether the program has finished the tick at that time. */
  boolean echoed(long timeNs) {
    return echoedNs >= timeNs;
  }

  @Override
  public void close() throws IOException {
    selector.close();
    channel.close();
  }
}

package dpss.ground.sim.firmware;

import dpss.onboard.io.mavlink.Codec;
import dpss.onboard.io.mavlink.Frame;
import io.dronefleet.mavlink.common.SystemTime;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigInteger;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.DatagramChannel;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Passes MAVLink between a simulator and its flight program. A fault can cut it either way.
 *
 * <p>It changes one thing. GPS gives a real fleet one time, but each simulator counts its own from
 * its start, so the relay puts this machine's time into SYSTEM_TIME.
 */
final class MavlinkRelay implements Closeable {
  private static final int MAX_DATAGRAM_BYTES = 65_536;
  private static final byte START_V2 = (byte) 0xFD;
  private static final int HEADER_BYTES = 10;
  private static final int ID_AT = 7;
  private static final int SYSTEM_TIME = Codec.idOf(SystemTime.class);

  private final End simulator = new End();
  private final End program = new End();
  private final Codec codec = new Codec();

  /** One side of it, which answers whoever last sent to it. */
  private static final class End {
    private final DatagramChannel channel = Loopback.open();
    private volatile @Nullable SocketAddress peer;
    private volatile boolean deaf;

    End() throws IOException {}

    void send(ByteBuffer bytes) {
      SocketAddress to = peer;
      try {
        if (to != null && !deaf) {
          channel.send(bytes, to);
        }
      } catch (IOException e) {
        peer = null; // Its process has ended. A new one will be heard.
      }
    }

    void forwardUntilClosed(Consumer<ByteBuffer> onward) {
      ByteBuffer bytes = ByteBuffer.allocate(MAX_DATAGRAM_BYTES);
      while (channel.isOpen()) {
        try {
          peer = channel.receive(bytes.clear());
          onward.accept(bytes.flip());
        } catch (ClosedChannelException e) {
          return;
        } catch (IOException e) {
          peer = null;
        }
      }
    }
  }

  private MavlinkRelay() throws IOException {}

  static MavlinkRelay open() throws IOException {
    MavlinkRelay relay = new MavlinkRelay();
    start(() -> relay.program.forwardUntilClosed(relay.simulator::send));
    start(() -> relay.simulator.forwardUntilClosed(relay::toProgram));
    return relay;
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(work, "firmware-relay");
    thread.setDaemon(true);
    thread.start();
  }

  int simulatorPort() {
    return simulator.channel.socket().getLocalPort();
  }

  /** For the flight program's {@code --autopilot}. */
  String programLink() {
    return "udpout:127.0.0.1:" + program.channel.socket().getLocalPort();
  }

  void cut(boolean toAutopilot, boolean fromAutopilot) {
    simulator.deaf = toAutopilot;
    program.deaf = fromAutopilot;
  }

  /** Both simulators send each frame in a datagram of its own. */
  private void toProgram(ByteBuffer bytes) {
    if (!isSystemTime(bytes)) {
      program.send(bytes);
      return;
    }
    byte[] datagram = new byte[bytes.remaining()];
    bytes.get(datagram);
    for (Frame frame : codec.decode(datagram, datagram.length)) {
      Object message = frame.message() instanceof SystemTime time ? now(time) : frame.message();
      program.send(
          ByteBuffer.wrap(codec.encode(new Frame(frame.system(), frame.component(), message))));
    }
  }

  private static boolean isSystemTime(ByteBuffer bytes) {
    return bytes.limit() > HEADER_BYTES
        && bytes.get(0) == START_V2
        && bytes.get(ID_AT) == SYSTEM_TIME
        && bytes.getShort(ID_AT + 1) == 0;
  }

  private static SystemTime now(SystemTime told) {
    return SystemTime.builder()
        .timeUnixUsec(BigInteger.valueOf(1_000 * System.currentTimeMillis()))
        .timeBootMs(told.timeBootMs())
        .build();
  }

  @Override
  public void close() throws IOException {
    simulator.channel.close();
    program.channel.close();
  }
}

package dpss.onboard.io.mavlink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dpss.onboard.io.mavlink.wire.Endpoint;
import dpss.onboard.io.mavlink.wire.WireChannel;
import dpss.testing.Await;
import dpss.testing.Fuzz;
import dpss.testing.Needs;
import dpss.testing.Program;
import io.dronefleet.mavlink.common.Timesync;
import io.dronefleet.mavlink.minimal.Heartbeat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WiresTest {
  private static final int FRAMES = 200;

  /** Heartbeats in modes 0, 1, 2 and so on, with noise and false start bytes between them. */
  private static byte[] noisyStream(Random random) {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    Codec codec = new Codec();
    for (int mode = 0; mode < FRAMES; mode++) {
      byte[] noise = new byte[random.nextInt(30)];
      random.nextBytes(noise);
      stream.writeBytes(noise);
      stream.writeBytes(new byte[] {(byte) 0xFD, (byte) 0xFF, 0, 0, 0, 1, 1, 0, 0, 0});
      stream.writeBytes(codec.encode(ScriptedChannel.arduCopter(mode)));
    }
    return stream.toByteArray();
  }

  private static void writeInPieces(OutputStream out, byte[] bytes, Random random)
      throws IOException {
    for (int at = 0; at < bytes.length; ) {
      int length = Math.min(bytes.length - at, 1 + random.nextInt(17));
      out.write(bytes, at, length);
      out.flush();
      at += length;
    }
  }

  private static void assertAllArrive(WireChannel channel) throws Exception {
    List<Long> modes = new ArrayList<>();
    Await.until(
        "every frame has arrived",
        () -> {
          for (Frame frame = channel.receive(); frame != null; frame = channel.receive()) {
            if (frame.message() instanceof Heartbeat heartbeat) {
              modes.add(heartbeat.customMode());
            }
          }
          return modes.size() >= FRAMES;
        });
    assertThat(modes).isEqualTo(LongStream.range(0, FRAMES).boxed().toList());
  }

  private static void assertSends(WireChannel channel, InputStream otherEnd) throws IOException {
    channel.send(List.of(ScriptedChannel.arduCopter(9)));
    byte[] expected = new Codec().encode(ScriptedChannel.arduCopter(9));
    assertThat(otherEnd.readNBytes(expected.length)).isEqualTo(expected);
  }

  @Test
  void serialOverAPseudoTerminalWithNoiseAndSplitFrames(@TempDir Path folder) throws Exception {
    Path socat = Needs.program("socat", "socat");
    Path ours = folder.resolve("tty");
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        Program bridge =
            Program.start(
                folder,
                socat,
                "pty,raw,echo=0,link=" + ours,
                "tcp:127.0.0.1:" + server.getLocalPort() + ",nodelay");
        Socket theirs = server.accept();
        WireChannel channel = WireChannel.open(Endpoint.parse("serial:" + ours + ":115200"))) {
      // Opening a port discards what was sent before.
      Await.until(
          "the port is open; socat said " + bridge.err(),
          () -> {
            theirs
                .getOutputStream()
                .write(new Codec().encode(new Frame(1, 1, Timesync.builder().ts1(1).build())));
            return channel.receive() != null;
          });
      assertSends(channel, theirs.getInputStream());
      writeInPieces(theirs.getOutputStream(), noisyStream(new Random(4)), new Random(5));
      assertAllArrive(channel);
    }
  }

  @Test
  void tcpConnectsAgainAfterTheOtherEndCloses() throws Exception {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        WireChannel channel =
            WireChannel.open(Endpoint.parse("tcp:127.0.0.1:" + server.getLocalPort()))) {
      server.accept().close();
      try (Socket theirs = server.accept()) {
        writeInPieces(theirs.getOutputStream(), noisyStream(new Random(6)), new Random(7));
        assertAllArrive(channel);
        assertSends(channel, theirs.getInputStream());
      }
    }
  }

  @Test
  void aMissingDeviceIsNamed(@TempDir Path folder) throws Exception {
    try (WireChannel channel =
        WireChannel.open(Endpoint.parse("serial:" + folder.resolve("none")))) {
      Await.until("it says why", () -> channel.describe().contains("no such device"));
    }
    assertThatThrownBy(() -> Endpoint.parse("/dev/ttyAMA0"))
        .hasMessageContaining("serial:/dev/serial0:921600");
  }

  @Test
  void damageNeverMakesAFrameUp() {
    Random random = new Random(8);
    byte[] sample = new Codec().encode(ScriptedChannel.arduCopter(4));
    Codec codec = new Codec();
    List<Frame> frames = new ArrayList<>();
    for (int trial = 0; trial < 5_000; trial++) {
      byte[] damaged = Fuzz.mutate(sample, random);
      frames.addAll(codec.decode(damaged, damaged.length));
    }
    assertThat(frames)
        .hasSizeBetween(1, 1_000)
        .allMatch(frame -> ((Heartbeat) frame.message()).customMode() == 4);
  }
}

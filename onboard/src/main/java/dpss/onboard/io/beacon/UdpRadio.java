package dpss.onboard.io.beacon;

import dpss.onboard.error.IoErrors;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.port.radio.Beacon;
import dpss.onboard.port.radio.Radio;
import dpss.onboard.support.text.Addresses;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Beacons as UDP datagrams, to a broadcast address or to each other UAV. */
public final class UdpRadio implements Radio {
  /** So that a flood cannot make a tick late. */
  private static final int MAX_PER_TICK = 512;

  private final DatagramChannel channel;
  private final List<InetSocketAddress> targets;
  private final BeaconSeal seal;
  private final ByteBuffer buffer = ByteBuffer.allocate(2_048);
  private @Nullable String trouble;

  public UdpRadio(InetSocketAddress listen, List<InetSocketAddress> targets, BeaconSeal seal) {
    this.targets = targets;
    this.seal = seal;
    try {
      channel =
          DatagramChannel.open().setOption(StandardSocketOptions.SO_BROADCAST, true).bind(listen);
      channel.configureBlocking(false);
    } catch (IOException e) {
      throw new NotReadyException(
          "cannot listen for beacons on "
              + Addresses.describe(listen)
              + ": "
              + IoErrors.reason(e)
              + ". Stop the program that uses it, or change beacon.listen.",
          e);
    }
  }

  @Override
  public List<Beacon> receive() {
    List<Beacon> beacons = new ArrayList<>();
    try {
      for (int count = 0;
          count < MAX_PER_TICK && channel.receive(buffer.clear()) != null;
          count++) {
        Beacon beacon = seal.open(Arrays.copyOf(buffer.array(), buffer.position()));
        if (beacon != null) {
          beacons.add(beacon);
        }
      }
    } catch (IOException e) {
      trouble = IoErrors.reason(e);
    }
    return beacons;
  }

  @Override
  public void send(Beacon beacon) {
    byte[] datagram = seal.seal(beacon);
    trouble = null;
    for (InetSocketAddress target : targets) {
      try {
        channel.send(ByteBuffer.wrap(datagram), target);
      } catch (IOException e) {
        trouble = IoErrors.reason(e);
      }
    }
  }

  @Override
  public @Nullable String trouble() {
    return trouble;
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

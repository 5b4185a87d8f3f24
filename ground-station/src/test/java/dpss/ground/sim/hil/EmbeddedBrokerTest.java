package dpss.ground.sim.hil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dpss.onboard.error.NotReadyException;
import dpss.onboard.io.mqtt.Link;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.List;
import org.junit.jupiter.api.Test;

class EmbeddedBrokerTest {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  @Test
  void aPortThatIsTakenIsRefusedAndOnceFreeIsTheOneThatClientsAreGiven() throws Exception {
    InetSocketAddress address;
    try (ServerSocket other = new ServerSocket(0, 1, LOOPBACK)) {
      address = new InetSocketAddress(LOOPBACK, other.getLocalPort());
      assertThatThrownBy(() -> EmbeddedBroker.start(address, null, null))
          .isInstanceOf(NotReadyException.class)
          .hasMessageContaining("cannot listen on 127.0.0.1:" + address.getPort());
    }
    try (EmbeddedBroker broker = EmbeddedBroker.start(address, null, null);
        Link link = Link.connect(broker.access(), "test", List.of("dpss/#"))) {
      assertThat(broker.access().url()).isEqualTo("tcp://127.0.0.1:" + address.getPort());
      assertThat(link.up()).isTrue();
    }
  }
}

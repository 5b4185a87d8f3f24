package dpss.onboard.io.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dpss.onboard.error.BadInputException;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.io.mqtt.ScriptedBroker.Manner;
import dpss.testing.Await;
import dpss.testing.Program;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkTest {
  private static final List<String> FILTERS = List.of("dpss/v1/ridge/command");

  @Test
  void itGetsPastAMissingConnackAndDroppedConnectionsAndLeavesNoThreadBehind() throws Exception {
    try (ScriptedBroker broker =
            new ScriptedBroker(
                Manner.DROP_AT_CONNECT, Manner.DROP_AT_SUBSCRIBE, Manner.NO_CONNACK, Manner.GOOD);
        Link link = Link.connect(broker.address(), "survivor", FILTERS)) {
      assertThat(link.up()).isTrue();
      assertThat(broker.endedByClient).as("it hung up on the silent one").hasValue(1);
    }
    Await.until(
        "Paho's threads end",
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().contains("survivor")));
  }

  @Test
  void aRefusedSubscriptionIsNamed() throws Exception {
    try (ScriptedBroker broker = new ScriptedBroker(Manner.REFUSE_SUBSCRIPTION)) {
      assertThatThrownBy(() -> Link.connect(broker.address(), "test", FILTERS))
          .isInstanceOf(NotReadyException.class)
          .hasMessageContaining("refused the subscription to dpss/v1/ridge/command");
    }
  }

  @Test
  void aBrokerThatAlwaysHangsUpIsReportedInWords() throws Exception {
    try (ScriptedBroker broker = new ScriptedBroker(Manner.DROP_AT_CONNECT)) {
      assertThatThrownBy(() -> Link.connect(broker.address(), "test", FILTERS))
          .hasMessageContaining("it closed the connection")
          .hasMessageNotContaining("null");
    }
  }

  /** In a JVM of its own, whose only name service is a file. */
  @Test
  void anyNameThatResolvesIsTakenAndAnyOtherIsRefusedInWords(@TempDir Path folder)
      throws Exception {
    Path hosts = Files.writeString(folder.resolve("hosts"), "127.0.0.1 field_laptop mqtt.2nd\n");
    try (ScriptedBroker broker = new ScriptedBroker(Manner.GOOD)) {
      String said =
          Program.output(
              folder,
              Path.of(System.getProperty("java.home"), "bin", "java"),
              "-Djdk.net.hosts.file=" + hosts,
              "-cp",
              System.getProperty("java.class.path"),
              Caller.class.getName(),
              "field_laptop:" + broker.port(),
              "mqtt.2nd:" + broker.port(),
              "other_laptop:" + broker.port());
      assertThat(said.lines())
          .satisfiesExactly(
              first -> assertThat(first).isEqualTo("up"),
              second -> assertThat(second).isEqualTo("up"),
              third -> assertThat(third).contains("other_laptop", "its name is not known"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ssl://field_laptop", "ssl://mqtt.2nd", "ssl://[::1]"})
  void aNameThatTlsCannotCheckIsRefusedAtOnce(String url) {
    assertThatThrownBy(() -> Broker.at(url))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cannot be the name of a TLS broker");
  }

  /** Says for each address whether it gets a link. */
  static final class Caller {
    public static void main(String[] urls) {
      for (String url : urls) {
        try (Link link = Link.open(Broker.at(url), "test", FILTERS)) {
          System.out.println(link.awaitFirstTry() ? "up" : link.trouble());
        }
      }
    }
  }
}

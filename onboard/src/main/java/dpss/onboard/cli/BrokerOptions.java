package dpss.onboard.cli;

import static java.util.Objects.requireNonNullElse;

import dpss.onboard.io.mqtt.Broker;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How both programs are told of a broker. No option takes a secret. */
public final class BrokerOptions {
  static final String USUAL_URL = "tcp://127.0.0.1:1883";

  @Option(
      names = "--broker",
      paramLabel = "URL",
      description = "tcp://HOST:1883, or ssl://HOST:8883 for TLS.")
  private @Nullable String url;

  @Option(
      names = "--broker-user",
      paramLabel = "NAME",
      description = "Default: DPSS_MQTT_USER, from the environment.")
  private @Nullable String user;

  @Option(
      names = "--broker-password-file",
      paramLabel = "FILE",
      description = "Default: DPSS_MQTT_PASSWORD, from the environment.")
  private @Nullable Path passwordFile;

  @Option(
      names = "--broker-ca",
      paramLabel = "FILE",
      description = "The certificate of a private CA, in PEM form.")
  private @Nullable Path caFile;

  /** Whether the user named a broker. */
  public boolean given() {
    return url != null;
  }

  /** The broker that was named, or else the one on this machine. */
  public Broker broker() {
    return over(new BrokerSettings(USUAL_URL, null, null, null));
  }

  /** Options come first, then an aircraft's settings, then the environment. */
  Broker over(BrokerSettings settings) {
    Path file = passwordFile != null ? passwordFile : settings.passwordFile();
    String name = user != null ? user : settings.user();
    return new Broker(
        requireNonNullElse(url, settings.url()),
        name != null ? name : Secrets.fromEnvironment(Broker.USER_VARIABLE),
        Secrets.read(file, Broker.PASSWORD_VARIABLE),
        caFile != null ? caFile : settings.caFile());
  }
}

package dpss.onboard.io.mqtt;

import static java.util.Objects.requireNonNullElse;

import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import javax.net.ssl.SSLException;
import org.eclipse.paho.client.mqttv3.MqttException;

/**
 * Why a link is down, and what to do, in words.
 *
 * @param passing whether another try may work at once, so that a first failure is not yet news
 */
record Failure(String text, boolean passing) {
  static final Failure SILENT =
      new Failure("it did not answer. Check the address and the network", true);
  static final Failure DROPPED =
      new Failure(
          "it closed the connection. Check that this is an MQTT port, and whether it wants TLS",
          true);
  static final Failure BROKEN = new Failure("the connection broke", true);

  static Failure refusedSubscription(String filter) {
    return new Failure(
        "it refused the subscription to " + filter + ". Let this user read that topic", false);
  }

  static Failure of(Exception error) {
    Throwable cause = requireNonNullElse(error.getCause(), error);
    String said = requireNonNullElse(cause.getMessage(), "no reason was given");
    if (cause instanceof UnknownHostException) {
      return new Failure("its name is not known. Check the name, or give its IP address", false);
    } else if (cause instanceof SSLException) {
      return new Failure(
          "TLS failed (" + said + "). Give --broker-ca its CA, and use the name in its certificate",
          false);
    } else if (cause instanceof ConnectException || cause instanceof NoRouteToHostException) {
      return new Failure(said + ". Check that it runs, and its address and port", false);
    } else if (cause instanceof SocketTimeoutException) {
      return SILENT;
    }
    int code = error instanceof MqttException mqtt ? mqtt.getReasonCode() : -1;
    return switch (code) {
      case MqttException.REASON_CODE_FAILED_AUTHENTICATION,
          MqttException.REASON_CODE_NOT_AUTHORIZED ->
          new Failure(
              "it refused the user or the password. Check "
                  + Broker.USER_VARIABLE
                  + " and "
                  + Broker.PASSWORD_VARIABLE,
              false);
      case MqttException.REASON_CODE_CLIENT_TIMEOUT -> SILENT;
      case MqttException.REASON_CODE_CONNECTION_LOST,
          MqttException.REASON_CODE_CLIENT_NOT_CONNECTED,
          MqttException.REASON_CODE_CLIENT_DISCONNECTING ->
          DROPPED;
      default -> new Failure(said + ". Check that it runs, and its address and port", true);
    };
  }
}

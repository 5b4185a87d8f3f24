package dpss.onboard.io.mqtt;

import java.util.ResourceBundle;
import org.eclipse.paho.client.mqttv3.logging.JSR47Logger;
import org.eclipse.paho.client.mqttv3.logging.LoggerFactory;

/**
 * Paho makes a logger for every message, and its own looks itself up in java.util.logging each
 * time. {@link Link} tells of trouble itself, so this one does nothing.
 */
public final class QuietLogger extends JSR47Logger {
  public static void install() {
    LoggerFactory.setLogger(QuietLogger.class.getName());
  }

  @Override
  public void initialise(ResourceBundle messages, String name, String resource) {}

  @Override
  public boolean isLoggable(int level) {
    return false;
  }

  @Override
  public void log(
      int level, String source, String method, String message, Object[] values, Throwable cause) {}

  @Override
  public void trace(
      int level, String source, String method, String message, Object[] values, Throwable cause) {}
}

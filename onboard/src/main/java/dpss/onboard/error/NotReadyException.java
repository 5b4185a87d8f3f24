package dpss.onboard.error;

/**
 * The environment is not ready: no broker, no GPIO, no autopilot. The message names the cause and
 * the remedy. Exit code 3.
 */
public final class NotReadyException extends RuntimeException {
  public NotReadyException(String message) {
    super(message);
  }

  public NotReadyException(String message, Throwable cause) {
    super(message, cause);
  }
}

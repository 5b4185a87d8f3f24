package dpss.onboard.error;

/** A mistake in what the user gave us. The message names the cause and the remedy. Exit code 2. */
public final class BadInputException extends RuntimeException {
  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}

package dpss.onboard.cli;

import dpss.onboard.error.BadInputException;
import dpss.onboard.support.text.TextFiles;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Secrets come from a file or the environment, never from a command line or a mission. */
public final class Secrets {
  private Secrets() {}

  /** The first line of {@code file}, or else the variable; null if there is neither. */
  public static @Nullable String read(@Nullable Path file, String variable) {
    if (file == null) {
      return fromEnvironment(variable);
    }
    String secret = TextFiles.read(file, 1).lines().findFirst().orElse("");
    if (secret.isBlank()) {
      throw new BadInputException(file + " is empty. Put the secret on its first line.");
    }
    return secret;
  }

  static @Nullable String fromEnvironment(String variable) {
    String value = System.getenv(variable);
    return value == null || value.isEmpty() ? null : value;
  }
}

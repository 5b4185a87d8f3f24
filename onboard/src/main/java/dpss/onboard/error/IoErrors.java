package dpss.onboard.error;

import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Puts I/O errors into words: the JDK's messages are often just the path, or null. */
public final class IoErrors {
  private IoErrors() {}

  /** Why the operation failed, without the path. */
  public static String reason(Throwable error) {
    if (error instanceof UncheckedIOException && error.getCause() != null) {
      return reason(error.getCause());
    }
    if (error instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (error instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (error instanceof FileAlreadyExistsException) {
      return "it already exists";
    }
    String reason =
        error instanceof FileSystemException failure ? failure.getReason() : error.getMessage();
    return Objects.requireNonNullElse(reason, error.getClass().getSimpleName());
  }
}

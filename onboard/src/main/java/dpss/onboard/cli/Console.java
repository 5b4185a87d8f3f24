package dpss.onboard.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dpss.onboard.Build;
import dpss.onboard.error.BadInputException;
import dpss.onboard.error.IoErrors;
import dpss.onboard.error.NotReadyException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import picocli.CommandLine;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** What both programs' command lines share: UTF-8 output, exit codes, errors without a trace. */
public final class Console {
  public static final int DONE = 0;
  public static final int NOT_PASSED = 1;
  private static final int BAD_INPUT = 2;
  static final int NOT_READY = 3;

  /** A defect in dpss itself; the only case that prints a stack trace. */
  private static final int INTERNAL_ERROR = 70;

  private Console() {}

  /** Runs a command on the process's own streams and returns its exit code. */
  public static int run(Object command, String... args) {
    return run(
        command,
        new PrintWriter(System.out, true, UTF_8),
        new PrintWriter(System.err, true, UTF_8),
        args);
  }

  /** Runs a command, with results to {@code out} and progress and errors to {@code err}. */
  public static int run(Object command, PrintWriter out, PrintWriter err, String... args) {
    int code =
        new CommandLine(command)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((error, unused) -> usageError(error))
            .setExecutionExceptionHandler((error, line, unused) -> failure(error, line))
            .execute(args);
    out.flush();
    err.flush();
    return code;
  }

  private static int usageError(ParameterException error) {
    CommandLine line = error.getCommandLine();
    line.getErr().println("error: " + error.getMessage());
    UnmatchedArgumentException.printSuggestions(error, line.getErr());
    line.getErr().println("See '" + line.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int failure(Exception error, CommandLine line) {
    PrintWriter err = line.getErr();
    if (error instanceof BadInputException || error instanceof NotReadyException) {
      err.println("error: " + error.getMessage());
      return error instanceof BadInputException ? BAD_INPUT : NOT_READY;
    }
    Throwable cause = error instanceof UncheckedIOException ? error.getCause() : error;
    if (cause instanceof IOException io) {
      String file = io instanceof FileSystemException failure ? failure.getFile() + ": " : "";
      err.println("error: " + file + IoErrors.reason(io) + ". Check the path and the free space.");
      return NOT_READY;
    }
    err.println("internal error in dpss " + Build.describe() + "; please report it:");
    error.printStackTrace(err);
    return INTERNAL_ERROR;
  }

  /** Answers {@code --version}. */
  public static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"dpss " + Build.describe()};
    }
  }
}

package dpss.ground.sim.run;

import dpss.onboard.error.BadInputException;
import dpss.onboard.error.IoErrors;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder that holds a run's logs, verdict and report. An earlier run's is never reused. */
public final class RunFolder {
  public static final String VERDICT = "verdict.json";
  public static final String REPORT = "report.html";

  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  private RunFolder() {}

  /** The folder that the user asked for, which must be new or empty, or a new one under runs/. */
  public static Path create(@Nullable Path wanted, String name) {
    if (wanted == null) {
      return fresh(name);
    }
    try (Stream<Path> entries = Files.list(Files.createDirectories(wanted))) {
      if (entries.findAny().isPresent()) {
        throw taken(wanted);
      }
      return wanted;
    } catch (IOException e) {
      throw unusable(wanted, e);
    }
  }

  /** As {@link #create}, but it may already hold logs, as long as it holds no results. */
  public static Path forResults(@Nullable Path wanted, String name) {
    if (wanted == null || !Files.isDirectory(wanted)) {
      return create(wanted, name);
    }
    if (Files.exists(wanted.resolve(VERDICT)) || Files.exists(wanted.resolve(REPORT))) {
      throw taken(wanted);
    }
    return wanted;
  }

  private static Path fresh(String name) {
    String safe = name.replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
    String stem = (safe.isEmpty() ? "run" : safe) + "-" + STAMP.format(Instant.now());
    Path runs = Path.of("runs");
    try {
      Files.createDirectories(runs);
      Path folder = runs.resolve(stem);
      for (int number = 2; !folder.toFile().mkdir(); number++) {
        if (!Files.exists(folder)) {
          throw new AccessDeniedException(folder.toString());
        }
        folder = runs.resolve(stem + "-" + number);
      }
      return folder;
    } catch (IOException e) {
      throw unusable(runs, e);
    }
  }

  private static BadInputException taken(Path folder) {
    return new BadInputException(
        folder + " is not empty, and nothing in it will be overwritten. Give --out a new folder.");
  }

  private static BadInputException unusable(Path folder, IOException cause) {
    return new BadInputException(
        "cannot use the folder " + folder + ": " + IoErrors.reason(cause) + ". Give --out another.",
        cause);
  }
}

package dpss.ground.replay.recording;

import static java.util.Objects.requireNonNullElse;

import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fault;
import dpss.onboard.support.json.Json;
import dpss.onboard.support.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The bench's own list of the faults that it caused in a whole flight, drawn ones included. It lies
 * beside the logs, because nothing that a UAV says of itself may excuse it.
 */
public final class BenchFaults {
  public static final String FILE = "faults.json";

  private static final int MAX_MEGABYTES = 16;

  private BenchFaults() {}

  private record Listing(List<Entry> faults) {}

  /** JSON has no infinity, so a fault that lasts has no duration. */
  private record Entry(
      double atS,
      Fault.Kind kind,
      int uav,
      @Nullable Double durationS,
      Fault.Inputs inputs,
      @Nullable Span stretch) {
    static Entry of(Fault fault) {
      Double durationS = Double.isFinite(fault.durationS()) ? fault.durationS() : null;
      return new Entry(
          fault.atS(), fault.kind(), fault.uav(), durationS, fault.inputs(), fault.stretch());
    }

    Fault fault() {
      double lengthS = requireNonNullElse(durationS, Double.POSITIVE_INFINITY);
      return new Fault(atS, kind, uav, lengthS, inputs, null, stretch);
    }
  }

  /** The times of {@code faults} count as in a mission file. */
  public static void write(Path folder, List<Fault> faults) throws IOException {
    Listing listing = new Listing(faults.stream().map(Entry::of).toList());
    Files.writeString(folder.resolve(FILE), Json.writePretty(listing) + "\n");
  }

  /** Null if no folder of these logs has such a file. */
  static @Nullable List<Fault> beside(Collection<Path> logs) {
    return logs.stream()
        .map(log -> log.resolveSibling(FILE))
        .filter(Files::isRegularFile)
        .findFirst()
        .map(BenchFaults::read)
        .orElse(null);
  }

  private static List<Fault> read(Path file) {
    try {
      return Json.read(TextFiles.read(file, MAX_MEGABYTES), Listing.class).faults().stream()
          .map(Entry::fault)
          .sorted(Comparator.comparingDouble(Fault::atS))
          .toList();
    } catch (Json.MalformedException e) {
      throw new BadInputException(
          file
              + " is damaged: "
              + e.getMessage()
              + ". Restore it, or move it away to judge the logs by the mission's own faults.",
          e);
    }
  }
}

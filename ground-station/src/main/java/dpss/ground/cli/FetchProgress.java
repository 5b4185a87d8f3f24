package dpss.ground.cli;

import dpss.ground.station.fetch.LogFetcher;
import dpss.onboard.support.text.Text;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** Shows the progress of {@code dpss fetch}, for one log after another. */
final class FetchProgress implements LogFetcher.Listener {
  private static final double MEGABYTE = 1e6;

  private final PrintWriter err;
  private String current = "";
  private @Nullable Progress progress;

  FetchProgress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void copied(int uav, String log, long bytes, long sizeBytes) {
    String name = "UAV " + uav + ", " + log;
    double sizeMb = sizeBytes / MEGABYTE;
    if (progress == null || !name.equals(current)) {
      current = name;
      progress =
          new Progress(err, sizeMb, mb -> Text.format("%s: %.1f of %.1f MB", name, mb, sizeMb));
      // An earlier fetch may have brought most of it.
      progress.startAt(bytes / MEGABYTE);
    }
    progress.reached(bytes / MEGABYTE);
  }
}

package dpss.ground.report.export;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.replay.recording.Recording;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;

/** The formats in which {@code dpss export} writes tracks as text. */
public enum TrackFormat {
  CSV,
  GEOJSON,
  KML,
  GPX;

  private static final Instant NO_DATE = Instant.parse("2000-01-01T00:00:00Z");

  /** When the patrol started, or a fixed date if no clock can say. */
  static Instant start(Recording recording) {
    return requireNonNullElse(recording.clocks().start(), NO_DATE);
  }

  public void write(Recording recording, Writer out) throws IOException {
    switch (this) {
      case CSV -> CsvTracks.write(recording, out);
      case GEOJSON -> GeoJsonTracks.write(recording, out);
      case KML -> new XmlTracks(recording, out).writeKml();
      case GPX -> new XmlTracks(recording, out).writeGpx();
    }
    out.flush();
  }
}

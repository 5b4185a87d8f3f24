package dpss.ground.report.export;

import dpss.ground.replay.recording.Recording;
import java.io.IOException;
import java.io.Writer;

/** The formats in which {@code dpss export} writes tracks. */
public enum TrackFormat {
  CSV,
  GEOJSON,
  KML,
  GPX;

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

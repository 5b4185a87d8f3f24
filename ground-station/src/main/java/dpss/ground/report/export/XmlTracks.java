package dpss.ground.report.export;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Timed;
import dpss.ground.replay.recording.Track;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.stream.IntStream;

/** Time-stamped tracks as KML and GPX. A run with no time of day starts at 2000-01-01. */
final class XmlTracks {
  private static final Instant NO_DATE = Instant.parse("2000-01-01T00:00:00Z");
  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  private final Recording recording;
  private final Writer out;
  private final Instant start;
  private final String name;

  XmlTracks(Recording recording, Writer out) {
    this.recording = recording;
    this.out = out;
    start = requireNonNullElse(recording.clocks().start(), NO_DATE);
    name = Markup.escape(recording.mission().name());
  }

  void writeKml() throws IOException {
    out.write(DECLARATION);
    out.write(
        "<kml xmlns=\"http://www.opengis.net/kml/2.2\" xmlns:gx=\"http://www.google.com/kml/ext/2.2\">\n");
    out.write("<Document><name>" + name + "</name>\n");
    out.write(
        "<Placemark><name>Perimeter</name><LineString><tessellate>1</tessellate><coordinates>\n");
    for (GeoPoint point : recording.mission().perimeter().outline()) {
      out.write(Text.plain(point.longitude()) + "," + Text.plain(point.latitude()) + "\n");
    }
    out.write("</coordinates></LineString></Placemark>\n");
    for (UavRecording uav : recording.uavs()) {
      kmlTrack(uav.track());
    }
    for (Timed<String> note : recording.notes()) {
      out.write("<Placemark><name>" + Markup.escape(note.value()) + "</name>");
      out.write("<TimeStamp><when>" + when(note.timeS()) + "</when></TimeStamp></Placemark>\n");
    }
    out.write("</Document></kml>\n");
  }

  private void kmlTrack(Track track) throws IOException {
    out.write("<Placemark><name>UAV " + track.uav() + "</name><gx:Track>");
    out.write("<altitudeMode>relativeToGround</altitudeMode>\n");
    for (int i : fixed(track)) {
      out.write("<when>" + when(track.timeS(i)) + "</when>\n");
    }
    for (int i : fixed(track)) {
      String longitude = Decimals.degrees(track.place(i).longitude());
      String latitude = Decimals.degrees(track.place(i).latitude());
      out.write(
          "<gx:coord>"
              + String.join(" ", longitude, latitude, Decimals.fine(track.altitudeM(i)))
              + "</gx:coord>\n");
    }
    out.write("</gx:Track></Placemark>\n");
  }

  void writeGpx() throws IOException {
    out.write(DECLARATION);
    out.write(
        "<gpx version=\"1.1\" creator=\"dpss\" xmlns=\"http://www.topografix.com/GPX/1/1\">\n");
    out.write("<metadata><name>" + name + "</name></metadata>\n");
    for (UavRecording uav : recording.uavs()) {
      Track track = uav.track();
      out.write("<trk><name>UAV " + track.uav() + "</name><trkseg>\n");
      for (int i : fixed(track)) {
        out.write("<trkpt lat=\"" + Decimals.degrees(track.place(i).latitude()));
        out.write("\" lon=\"" + Decimals.degrees(track.place(i).longitude()));
        out.write("\"><ele>" + Decimals.fine(track.altitudeM(i)));
        out.write("</ele><time>" + when(track.timeS(i)) + "</time></trkpt>\n");
      }
      out.write("</trkseg></trk>\n");
    }
    out.write("</gpx>\n");
  }

  private static int[] fixed(Track track) {
    return IntStream.range(0, track.size()).filter(track::hasFix).toArray();
  }

  private Instant when(double timeS) {
    return start.plusMillis(Math.round(timeS * 1000)).truncatedTo(ChronoUnit.MILLIS);
  }
}

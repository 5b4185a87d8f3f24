package dpss.ground.report.export;

import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Timed;
import dpss.ground.replay.recording.Track;
import dpss.ground.replay.recording.UavRecording;
import dpss.ground.report.Markup;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.mission.Setting;
import dpss.onboard.mission.Terrain;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Time-stamped tracks as KML and GPX. Both count heights from sea level. */
final class XmlTracks {
  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  private final Recording recording;
  private final Writer out;
  private final Instant start;
  private final String name;

  private record KmlHeights(String mode, IntToDoubleFunction atM) {}

  XmlTracks(Recording recording, Writer out) {
    this.recording = recording;
    this.out = out;
    start = TrackFormat.start(recording);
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
      kmlTrack(uav.track(), kmlHeights(uav));
    }
    for (Timed<String> note : recording.notes()) {
      out.write("<Placemark><name>" + Markup.escape(note.value()) + "</name>");
      out.write("<TimeStamp><when>" + when(note.timeS()) + "</when></TimeStamp></Placemark>\n");
    }
    out.write("</Document></kml>\n");
  }

  /** Without sea level, the ground will do where the mission gives it or a simulation made it. */
  private KmlHeights kmlHeights(UavRecording uav) {
    Track track = uav.track();
    Double siteAmslM = Datum.of(recording.mission(), uav).siteAmslM();
    if (siteAmslM != null) {
      return new KmlHeights("absolute", i -> siteAmslM + track.altitudeM(i));
    }
    Terrain terrain = recording.mission().terrain();
    if (!terrain.equals(Terrain.LEVEL) || recording.plan().setting() == Setting.SIMULATION) {
      return new KmlHeights(
          "relativeToGround", i -> track.altitudeM(i) - terrain.groundM(track.place(i)));
    }
    return new KmlHeights("clampToGround", i -> 0);
  }

  private void kmlTrack(Track track, KmlHeights heights) throws IOException {
    out.write("<Placemark><name>UAV " + track.uav() + "</name><gx:Track>");
    out.write("<altitudeMode>" + heights.mode() + "</altitudeMode>\n");
    for (int i : fixed(track)) {
      out.write("<when>" + when(track.timeS(i)) + "</when>\n");
    }
    for (int i : fixed(track)) {
      String longitude = Decimals.degrees(track.place(i).longitude());
      String latitude = Decimals.degrees(track.place(i).latitude());
      out.write(
          "<gx:coord>"
              + String.join(" ", longitude, latitude, Decimals.fine(heights.atM().applyAsDouble(i)))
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
      Double siteAmslM = Datum.of(recording.mission(), uav).siteAmslM();
      out.write("<trk><name>UAV " + track.uav() + "</name><trkseg>\n");
      for (int i : fixed(track)) {
        out.write("<trkpt lat=\"" + Decimals.degrees(track.place(i).latitude()));
        out.write("\" lon=\"" + Decimals.degrees(track.place(i).longitude()) + "\">");
        if (siteAmslM != null) {
          out.write("<ele>" + Decimals.fine(siteAmslM + track.altitudeM(i)) + "</ele>");
        }
        out.write("<time>" + when(track.timeS(i)) + "</time></trkpt>\n");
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

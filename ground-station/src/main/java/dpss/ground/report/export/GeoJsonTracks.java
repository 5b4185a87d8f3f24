package dpss.ground.report.export;

import com.google.gson.stream.JsonWriter;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Track;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.geo.GeoPoint;
import java.io.IOException;
import java.io.Writer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The perimeter and a line for each UAV, with the time and the height above the site of each of its
 * points as properties. A third coordinate is above the ellipsoid, as RFC 7946 says.
 */
final class GeoJsonTracks {
  private GeoJsonTracks() {}

  static void write(Recording recording, Writer out) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.beginObject().name("type").value("FeatureCollection").name("features").beginArray();
    for (UavRecording uav : recording.uavs()) {
      track(uav.track(), Datum.of(recording.mission(), uav).siteEllipsoidM(), json);
    }
    json.beginObject().name("type").value("Feature").name("properties").beginObject();
    json.name("name").value(recording.mission().name()).name("role").value("perimeter").endObject();
    beginLine(json);
    for (GeoPoint point : recording.mission().perimeter().outline()) {
      json.beginArray().value(point.longitude()).value(point.latitude()).endArray();
    }
    json.endArray().endObject().endObject();
    json.endArray().endObject().flush();
    out.write('\n');
  }

  private static void track(Track track, @Nullable Double siteEllipsoidM, JsonWriter json)
      throws IOException {
    int[] fixed = IntStream.range(0, track.size()).filter(track::hasFix).toArray();
    if (fixed.length < 2) {
      return;
    }
    json.beginObject().name("type").value("Feature").name("properties").beginObject();
    json.name("name").value("UAV " + track.uav()).name("uav").value(track.uav());
    json.name("times_s").beginArray();
    for (int i : fixed) {
      json.jsonValue(Decimals.fine(track.timeS(i)));
    }
    json.endArray().name("altitudes_m").beginArray();
    for (int i : fixed) {
      json.jsonValue(Decimals.fine(track.altitudeM(i)));
    }
    json.endArray().endObject();
    beginLine(json);
    for (int i : fixed) {
      json.beginArray()
          .jsonValue(Decimals.degrees(track.place(i).longitude()))
          .jsonValue(Decimals.degrees(track.place(i).latitude()));
      if (siteEllipsoidM != null) {
        json.jsonValue(Decimals.fine(siteEllipsoidM + track.altitudeM(i)));
      }
      json.endArray();
    }
    json.endArray().endObject().endObject();
  }

  private static void beginLine(JsonWriter json) throws IOException {
    json.name("geometry").beginObject().name("type").value("LineString");
    json.name("coordinates").beginArray();
  }
}

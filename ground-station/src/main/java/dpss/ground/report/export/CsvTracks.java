package dpss.ground.report.export;

import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Track;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.io.Writer;

/** A row for each UAV and tick. It holds no text of the user's, so no cell can be a formula. */
final class CsvTracks {
  private static final String HEADER =
      "time_s,uav,position_m,direction,latitude,longitude,altitude_m,velocity_mps,phase,left,right\n";

  private CsvTracks() {}

  static void write(Recording recording, Writer out) throws IOException {
    out.write(HEADER);
    for (UavRecording uav : recording.uavs()) {
      for (int i = 0; i < uav.track().size(); i++) {
        out.write(row(uav.track(), i));
      }
    }
  }

  private static String row(Track track, int i) {
    boolean patrolling = track.patrolling(i);
    boolean fixed = track.hasFix(i);
    return String.join(
            ",",
            Decimals.fine(track.timeS(i)),
            Integer.toString(track.uav()),
            Decimals.fine(track.positionM(i)),
            patrolling ? Integer.toString(track.direction(i)) : "",
            fixed ? Decimals.degrees(track.place(i).latitude()) : "",
            fixed ? Decimals.degrees(track.place(i).longitude()) : "",
            Decimals.fine(track.altitudeM(i)),
            patrolling ? Decimals.fine(track.velocityMps(i)) : "",
            patrolling ? Text.keyword(track.phase(i)) : "",
            sensed(track, i, -1),
            sensed(track, i, 1))
        + "\n";
  }

  private static String sensed(Track track, int i, int side) {
    return track.pin(i, side) || track.peer(i, side) ? "1" : "0";
  }
}

package dpss.ground.report.export;

import dpss.ground.replay.recording.LogReader;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.error.BadInputException;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.MavlinkFrames;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * The MAVLink traffic as ground stations record it: each frame behind its Unix time, in big-endian
 * microseconds. The times are those of the other exports.
 */
public final class Tlogs {
  private Tlogs() {}

  /** Writes {@code uav-I.tlog} for each aircraft that has any traffic, and returns the files. */
  public static List<Path> write(Recording recording, Path folder) throws IOException {
    long startUs = ChronoUnit.MICROS.between(Instant.EPOCH, TrackFormat.start(recording));
    List<Path> files = new ArrayList<>();
    for (UavRecording uav : recording.uavs()) {
      if (uav.origins().stream().anyMatch(Tlogs::hasTraffic)) {
        Path file = Files.createDirectories(folder).resolve("uav-" + uav.uav() + ".tlog");
        write(uav, startUs, file);
        files.add(file);
      }
    }
    if (files.isEmpty()) {
      throw new BadInputException(
          "these logs hold no MAVLink traffic. Only a flight with an autopilot has any, real or"
              + " simulated, and release 1 kept none.");
    }
    return files;
  }

  private static void write(UavRecording uav, long startUs, Path file) throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      long unixUs = 0;
      for (UavRecording.Origin log : uav.origins()) {
        try (LogReader reader = traffic(log)) {
          for (LogRecord record = reader.next();
              record instanceof MavlinkFrames tick;
              record = reader.next()) {
            unixUs = Math.max(unixUs, startUs + tick.timeUs() - log.zeroUs());
            for (String frame : tick.frames()) {
              out.writeLong(unixUs);
              out.write(HexFormat.of().parseHex(frame));
            }
          }
        }
      }
    }
  }

  private static boolean hasTraffic(UavRecording.Origin log) {
    try (LogReader reader = traffic(log)) {
      return reader.next() != null;
    }
  }

  private static LogReader traffic(UavRecording.Origin log) {
    return new LogReader(log.source(), MavlinkFrames.class::equals);
  }
}

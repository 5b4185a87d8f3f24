package dpss.ground.report.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import dpss.ground.api.Results;
import dpss.ground.replay.recording.Logs;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Track;
import dpss.ground.sim.TestFlight;
import dpss.ground.sim.run.RunFolder;
import dpss.onboard.control.PatrolController;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.log.Tick;
import dpss.onboard.support.json.Json;
import dpss.testing.Missions;
import dpss.testing.Needs;
import dpss.testing.Program;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the log of a whole flight costs, and what other programs get out of it. */
class WholeFlightLogTest {
  @TempDir Path folder;

  private record Tlog(int frames, List<Message> messages) {}

  private record Message(
      String name, int component, long unixUs, @Nullable Long lat, @Nullable Long lon) {}

  @ParameterizedTest
  @EnumSource(names = {"ARDUPILOT", "PX4"})
  void itIsSmallAndGivesATlogAndHeightsThatAgreeWithTheTrack(Autopilot.Kind kind) throws Exception {
    Missions missions =
        Missions.path(2, false, 0, 0, 0, 200)
            .withBeacons()
            .launchFrom(20, 0, 20, 15)
            .simulate("duration_s", 90);
    Path run = RunFolder.create(folder.resolve("run"), "");
    Recording recording =
        Results.simulate(
                TestFlight.run(missions, kind), PatrolController::start, run, (tick, world) -> {})
            .recording();
    Track track = recording.uav(0).track();
    double hours = (track.timeS(track.size() - 1) - track.timeS(0)) / 3_600;
    assertThat(Files.size(run.resolve("uav-0.mcap")) / 1e6 / hours).isLessThan(12);
    checkTlog(recording, track);
    checkHeights(recording, run.resolve("uav-0.mcap"));
  }

  private void checkTlog(Recording recording, Track track) throws Exception {
    List<Path> files = Tlogs.write(recording, folder);
    assertThat(files).containsExactly(folder.resolve("uav-0.tlog"), folder.resolve("uav-1.tlog"));
    Path script =
        Needs.root()
            .resolve("ground-station/src/test/resources/dpss/ground/report/export/read-tlog.js");
    Tlog tlog =
        Json.read(
            Program.output(folder, Needs.node("node-mavlink"), script, files.get(0)), Tlog.class);
    assertThat(tlog.messages())
        .as("every checksum holds")
        .hasSize(tlog.frames())
        .noneMatch(message -> message.name().equals("HEARTBEAT") && message.component() != 1)
        .extracting(Message::name)
        .contains("HEARTBEAT", "ATTITUDE", "SYSTEM_TIME", "COMMAND_LONG", "COMMAND_ACK")
        .contains("SET_POSITION_TARGET_GLOBAL_INT", "PARAM_VALUE", "SYS_STATUS");
    long startUs = ChronoUnit.MICROS.between(Instant.EPOCH, TrackFormat.start(recording));
    int compared = 0;
    for (Message message : tlog.messages()) {
      int tick = track.indexAt((message.unixUs() - startUs) / 1e6 + 0.01);
      if (message.name().equals("GLOBAL_POSITION_INT") && track.hasFix(tick)) {
        GeoPoint place = new GeoPoint(message.lat() / 1e7, message.lon() / 1e7);
        assertThat(place.distanceM(track.place(tick))).isLessThan(0.02);
        compared++;
      }
    }
    assertThat(compared).as("twice a second").isGreaterThan(track.size() / 6);
  }

  /** At the first aircraft's last tick on patrol, against what its autopilot said there. */
  private static void checkHeights(Recording recording, Path log) throws Exception {
    Tick last =
        Logs.read(log).stream()
            .filter(record -> record instanceof Tick tick && tick.inputs() != null)
            .map(Tick.class::cast)
            .reduce((earlier, later) -> later)
            .orElseThrow();
    Datum datum = Datum.of(recording.mission(), recording.uav(0));
    assertThat(datum.siteAmslM() + last.fix().altitudeM())
        .isCloseTo(last.sensed().vehicle().position().amslM(), within(0.05));
    assertThat(new Datum(480.0, -27.0).siteEllipsoidM()).isEqualTo(453);
    StringWriter geoJson = new StringWriter();
    TrackFormat.GEOJSON.write(recording, geoJson);
    JsonArray firstPoint =
        JsonParser.parseString(geoJson.toString())
            .getAsJsonObject()
            .getAsJsonArray("features")
            .get(0)
            .getAsJsonObject()
            .getAsJsonObject("geometry")
            .getAsJsonArray("coordinates")
            .get(0)
            .getAsJsonArray();
    assertThat(firstPoint).hasSize(last.sensed().vehicle().gps().geoidM() == null ? 2 : 3);
  }
}

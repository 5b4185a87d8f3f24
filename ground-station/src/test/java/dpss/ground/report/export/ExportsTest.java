package dpss.ground.report.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dpss.ground.plan.perimeter.Candidate;
import dpss.ground.plan.perimeter.Hints;
import dpss.ground.plan.perimeter.PerimeterFile;
import dpss.ground.replay.Check;
import dpss.ground.replay.Judge;
import dpss.ground.replay.recording.Logs;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Track;
import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Run;
import dpss.onboard.control.PatrolController;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.port.log.Tick;
import dpss.testing.Missions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;

class ExportsTest {
  private static final String NAME = "=cmd|<b> & \"]]>";

  private final Recording recording =
      LocalPrograms.record(
          Run.of(Logs.small().real().named(NAME).simulate("duration_s", 20).plan(), 1),
          PatrolController::start);

  private String export(TrackFormat format) throws IOException {
    StringWriter out = new StringWriter();
    format.write(recording, out);
    return out.toString();
  }

  private static Document xml(String text) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  @Test
  void csvHasARowForEachUavAndTickToACentimetre(@TempDir Path folder) throws IOException {
    Recording fromDisk =
        Logs.fly(Logs.small().real().named(NAME).simulate("duration_s", 20), folder).recording();
    List<Tick> ticks =
        Logs.read(folder.resolve("uav-0.mcap")).stream()
            .filter(Tick.class::isInstance)
            .map(Tick.class::cast)
            .toList();
    StringWriter out = new StringWriter();
    TrackFormat.CSV.write(fromDisk, out);
    List<String> rows = out.toString().lines().toList();
    assertThat(rows)
        .hasSize(1 + 2 * 201)
        .first()
        .asString()
        .startsWith("time_s,uav,position_m,direction,latitude,longitude,altitude_m");
    for (int i = 0; i < ticks.size(); i++) {
      String[] cells = rows.get(i + 1).split(",");
      assertThat(
              new GeoPoint(Double.parseDouble(cells[4]), Double.parseDouble(cells[5]))
                  .distanceM(ticks.get(i).fix().place()))
          .isLessThan(0.01);
      assertThat(Double.parseDouble(cells[2]))
          .isCloseTo(ticks.get(i).inputs().positionM(), within(0.001));
    }
    assertThat(out.toString()).doesNotContain("=");
  }

  @ParameterizedTest
  @EnumSource(names = {"GEOJSON", "KML", "GPX"})
  void whatIsExportedCanBeImportedWithEveryPoint(TrackFormat format) throws IOException {
    Candidate track =
        PerimeterFile.read(export(format).getBytes(UTF_8), "export", Hints.NONE)
            .select("UAV 1")
            .line();
    Track flown = recording.uav(1).track();
    assertThat(track.points())
        .isEqualTo(IntStream.range(0, flown.size()).mapToObj(flown::place).toList());
  }

  @Test
  void namesStayTextAndKmlHasATimeForEachPoint() throws Exception {
    Document kml = xml(export(TrackFormat.KML));
    assertThat(kml.getElementsByTagName("name").item(0).getTextContent()).isEqualTo(NAME);
    assertThat(kml.getElementsByTagName("when").getLength())
        .isEqualTo(kml.getElementsByTagName("gx:coord").getLength())
        .isEqualTo(402);
    assertThat(kml.getElementsByTagName("when").item(1).getTextContent())
        .isEqualTo("2000-01-01T00:00:00.100Z");
    assertThat(xml(export(TrackFormat.GPX)).getElementsByTagName("name").item(0).getTextContent())
        .isEqualTo(NAME);
  }

  @Test
  void aHeightThatIsNotKnownIsLeftOut() throws Exception {
    assertThat(export(TrackFormat.GPX)).doesNotContain("<ele>");
    assertThat(export(TrackFormat.GEOJSON))
        .contains("\"altitudes_m\":[")
        .doesNotContainPattern("coordinates\":\\[\\[[^],]*,[^],]*,");
    assertThat(export(TrackFormat.KML)).contains("<altitudeMode>relativeToGround<");
  }

  @Test
  void withTheSitesHeightKmlAndGpxCountFromSeaLevel() throws Exception {
    Missions high = Logs.small().set("altitude", "site_amsl_m", 488).simulate("duration_s", 1);
    Recording flown = LocalPrograms.record(Run.of(high.plan(), 1), PatrolController::start);
    StringWriter out = new StringWriter();
    TrackFormat.GPX.write(flown, out);
    TrackFormat.KML.write(flown, out);
    assertThat(out.toString())
        .contains("<ele>508.000</ele>", "<altitudeMode>absolute<", " 511.000</gx:coord>");
  }

  @Test
  void aRunWithoutAnAutopilotHasNoTlog(@TempDir Path folder) {
    assertThatThrownBy(() -> Tlogs.write(recording, folder))
        .hasMessageContaining("no MAVLink traffic");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void junitHasACaseForEachCheckAndCountsAnInconclusiveOneAsAFailure() throws Exception {
    List<Check> checks = Judge.judge(recording).verdict().checks();
    Document junit = xml(JunitXml.of(NAME + "\u0001", checks));
    assertThat(junit.getElementsByTagName("testcase").getLength()).isEqualTo(checks.size());
    assertThat(junit.getElementsByTagName("failure").getLength())
        .isPositive()
        .isEqualTo(checks.stream().filter(check -> !check.passed()).count());
    assertThat(junit.getDocumentElement().getAttribute("name")).isEqualTo("dpss." + NAME + " ");
  }
}

package dpss.ground.plan.perimeter;

import static dpss.ground.plan.perimeter.Samples.points;
import static dpss.ground.plan.perimeter.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that a simpler reader would take for another line, or send its user the wrong way. */
class NeverSilentlyWrongTest {
  private static final String YARD = "8 47, 8.001 47, 8.001 47.001";
  private static final String POND = "8.1 47.1, 8.101 47.1, 8.101 47.101";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LATITUDE,N/S,LONGITUDE,E/W\n33.5,S,70.6,W\n33.6,s,70.7,w",
        "E/W,lon,N/S,lat\nW,70.6,S,33.5\nW,70.7,S,33.6",
        "GPSLatitudeRef,GPSLatitude,GPSLongitudeRef,GPSLongitude\nS,33.5,W,70.6\nS,33.6,W,70.7",
        "lat,ns,lon,ew\n-33.5,S,-70.6,W\n-33.6,S,-70.7,W",
        "Latitude (°S),Longitude (degrees West)\n33.5,70.6\n33.6,70.7",
        "Latitude N/S,Longitude E/W\n-33.5,-70.6\n-33.6,-70.7",
        "lat,lon,heading\n-33.5,-70.6,E\n-33.6,-70.7,N"
      })
  void aHemisphereMayStandInItsOwnColumnOrInTheHeader(String table) {
    assertThat(read(table).select(null).line().points())
        .isEqualTo(points("-70.6 -33.5, -70.7 -33.6"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lon,lat\n8,47\n8.001,47\n8.001,47.001\n\n8.1,47.1\n8.101,47.1\n8.101,47.101",
        "lon,lat\n8,47\n8.001,47\n8.001,47.001\n,\n8.1,47.1\n8.101,47.1\n8.101,47.101",
        "name,lon,lat\na,8,47\n,8.001,47\n,8.001,47.001\nb,8.1,47.1\n,8.101,47.1\n,8.101,47.101",
        "plot,lon,lat\n1,8,47\n1,8.001,47\n1,8.001,47.001\n2,8.1,47.1\n2,8.101,47.1\n2,8.101,47.101",
        """
        name,wkt
        a,POINT (8 47)
        a,POINT (8.001 47)
        a,POINT (8.001 47.001)
        b,POINT (8.1 47.1)
        b,POINT (8.101 47.1)
        b,POINT (8.101 47.101)
        """
      })
  void twoShapesInATableAreNotJoined(String table) {
    assertThat(read(table).candidates())
        .extracting(Candidate::points)
        .containsExactly(points(YARD), points(POND));
  }

  @Test
  void anEmptyRowOrANamedPointAlongALineDoesNotBreakIt() {
    String table = "name,lon,lat\nstart,8,47\n,8.1,47\n,8.2,47\n\ngate,8.3,47\n,8.4,47\n,8.5,47";
    assertThat(read(table).select(null).line().points()).hasSize(6);
  }

  @Test
  void formatsThatOnlyLookLikeOursAreRefusedByName() {
    String gml =
        """
        <FeatureCollection xmlns:gml="http://www.opengis.net/gml">
          <gml:LineString><gml:coordinates>47.1,8.1 47.2,8.2</gml:coordinates></gml:LineString>
        </FeatureCollection>
        """;
    assertThatThrownBy(() -> read(gml)).hasMessageContainingAll("GML", "ogr2ogr");
    assertThatThrownBy(() -> read("{\"type\": \"Topology\", \"arcs\": []}"))
        .hasMessageContainingAll("TopoJSON", "ogr2ogr");
    assertThatThrownBy(() -> read("binary\0\n1,2,3\n")).hasMessageContaining("not a format");
  }

  @Test
  void metresInKmlAreNotSentToAnOptionThatKmlIgnores() {
    String kml = "<kml><LineString><coordinates>3e5,41e5 3e5,42e5</coordinates></LineString></kml>";
    assertThatThrownBy(() -> read(kml))
        .hasMessageContaining("WGS 84")
        .hasMessageNotContaining("--crs");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<SchemaData><SimpleData name='IncidentName'>Ridge</SimpleData></SchemaData>",
        "<Data name='acres'><value>3</value></Data><Data name='INCIDENT'><value>Ridge</value></Data>"
      })
  void aPlacemarksNameMayBeAmongItsData(String data) {
    String line = "<LineString><coordinates>8,47 8.1,47</coordinates></LineString>";
    String kml =
        "<kml><Placemark><ExtendedData>%s</ExtendedData>%s</Placemark><Placemark>%s</Placemark></kml>";
    assertThat(read(kml.formatted(data, line, line)).candidates())
        .extracting(Candidate::name)
        .containsExactly("Ridge", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\u001e"})
  void geoJsonMayHaveAFeatureOnEachLine(String separator) {
    String text =
        separator
            + Samples.geoJson(Samples.Shape.LINE, YARD).replace("\n", "")
            + "\n"
            + separator
            + Samples.geoJson(Samples.Shape.LINE, POND).replace("\n", "");
    assertThat(read(text).candidates())
        .extracting(Candidate::points)
        .containsExactly(points(YARD), points(POND));
  }
}

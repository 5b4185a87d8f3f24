package dpss.onboard.parameters;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.autopilot.Autopilot.Kind;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.support.text.Text;
import dpss.testing.Missions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AutopilotSettingsTest {
  private static final GeoPoint PAD = Missions.ORIGIN.plus(new Offset(60, 0));
  private static final Mission MISSION =
      Missions.line(2)
          .withBeacons()
          .set("fleet", "endurance_s", 1500)
          .set("launch", "pads", List.of(pair(PAD), pair(PAD.plus(new Offset(0, 40)))))
          .set("launch", "speed_mps", 14)
          .mission();

  private final AutopilotSettings settings = new AutopilotSettings(MISSION, 1, null);

  private static String pair(GeoPoint place) {
    return Text.format("[%.8f, %.8f]", place.latitude(), place.longitude());
  }

  /** On its pad, with six full cells. */
  private static VehicleState vehicle(Kind kind) {
    VehicleState.Home home = new VehicleState.Home(PAD, 500);
    return new VehicleState(
        kind,
        0,
        0,
        VehicleState.Mode.HOLD,
        0,
        false,
        false,
        true,
        null,
        home,
        null,
        null,
        100.0,
        25.2,
        null);
  }

  /** With the parameter file loaded, and then {@code changes} such as "A=1 B=2". */
  private List<String> problems(Kind kind, String changes) {
    Map<String, Double> told = new HashMap<>(settings.values(kind, 5_000.0));
    Stream.of(changes.split(" "))
        .filter(change -> !change.isEmpty())
        .map(change -> change.split("="))
        .forEach(change -> told.put(change[0], Double.valueOf(change[1])));
    return settings.problems(vehicle(kind), told);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void theParameterFilePassesPreflight(Kind kind) {
    assertThat(problems(kind, "")).isEmpty();
  }

  @Test
  void theFileSuitsTheAircraftAndTheMission() {
    assertThat(settings.values(Kind.ARDUPILOT, 5_000.0))
        .containsEntry("SYSID_THISMAV", 2.0)
        .containsEntry("RTL_ALT", 2_300.0)
        .containsEntry("WPNAV_SPEED", 1_700.0)
        .containsEntry("BATT_LOW_MAH", 500.0);
    assertThat(settings.values(Kind.ARDUPILOT, null))
        .doesNotContainKeys("BATT_CAPACITY", "BATT_LOW_MAH", "BATT_CRT_MAH");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ARDUPILOT | BATT_FS_LOW_ACT=0                         | hover until the battery is flat
          ARDUPILOT | BATT_FS_LOW_ACT=5                         | stop its motors
          ARDUPILOT | BATT_FS_CRT_ACT=5                         | stop its motors
          ARDUPILOT | BATT_LOW_MAH=0 BATT_LOW_VOLT=0            | would never act. Set it to 500.
          ARDUPILOT | BATT_LOW_MAH=0 BATT_LOW_VOLT=10.5         | would never act
          ARDUPILOT | BATT_LOW_MAH=1000                         | take over before
          ARDUPILOT | FENCE_TYPE=7 FENCE_RADIUS=300             | Set it to 425 or more
          ARDUPILOT | FENCE_ALT_MAX=25                          | its fence would end the patrol
          ARDUPILOT | AVD_ENABLE=1 AVD_F_ACTION=2               | hears a neighbour
          ARDUPILOT | WPNAV_SPEED=1000                          | Set it to 1700.
          ARDUPILOT | WPNAV_ACCEL=250                           | overshoot its turns and its pad. Set it to 400.
          ARDUPILOT | RTL_ALT=3000                              | Set it to 2300 or less.
          ARDUPILOT | RTL_ALT_FINAL=500                         | end in a hover
          ARDUPILOT | GUID_TIMEOUT=10                           | would not stop in good time
          PX4       | MPC_XY_VEL_MAX=12                         | fall behind its set-points
          PX4       | MPC_Z_VEL_MAX_DN=1                        | fall behind its set-points
          PX4       | NAV_TRAFF_AVOID=2                         | hears a neighbour
          PX4       | GF_MAX_HOR_DIST=300                       | its fence would end the patrol
          PX4       | GF_ACTION=4                               | stop its motors
          PX4       | BAT_CRIT_THR=0.2                          | take over before
          PX4       | COM_OBL_RC_ACT=0                          | sink or drift
          PX4       | RTL_LAND_DELAY=-1                         | end in a hover
          """)
  void aSettingThatWouldDoHarmIsRefused(Kind kind, String changes, String complaint) {
    assertThat(problems(kind, changes)).singleElement().asString().contains(complaint);
  }

  @ParameterizedTest
  @CsvSource({
    "ARDUPILOT, BATT_LOW_MAH=0 BATT_LOW_VOLT=21",
    "ARDUPILOT, FENCE_ENABLE=0 FENCE_TYPE=7 FENCE_RADIUS=300 FENCE_ALT_MAX=10",
    "ARDUPILOT, AVD_ENABLE=1 AVD_F_ACTION=1",
    "ARDUPILOT, GUID_TIMEOUT=3 RTL_ALT=1500",
    "PX4, GF_ACTION=1 GF_MAX_HOR_DIST=300",
    "PX4, COM_OBL_RC_ACT=3"
  })
  void aCrewsOwnHarmlessChoiceIsAccepted(Kind kind, String changes) {
    assertThat(problems(kind, changes)).isEmpty();
  }

  @Test
  void copterFourSevenIsReadInMetres() {
    Map<String, Double> told =
        Map.of(
            "GUID_TIMEOUT", 3.0, "BATT_FS_LOW_ACT", 2.0, "RTL_ALT_M", 30.0, "RTL_CLIMB_MIN_M", 0.0);
    assertThat(settings.problems(vehicle(Kind.ARDUPILOT), told))
        .singleElement()
        .asString()
        .contains("RTL_ALT_M is 30", "Set it to 23 or less.");
  }

  @Test
  void onlyWhatEveryFirmwareHasIsMissedWhenItIsNotTold() {
    assertThat(settings.problems(vehicle(Kind.PX4), Map.of()))
        .hasSize(4)
        .allMatch(problem -> problem.contains("has not told"));
  }
}

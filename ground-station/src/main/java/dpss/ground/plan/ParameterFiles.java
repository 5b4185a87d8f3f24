package dpss.ground.plan;

import dpss.onboard.mission.Mission;
import dpss.onboard.parameters.AutopilotSettings;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.autopilot.Parameter;
import dpss.onboard.support.text.Text;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Each aircraft's autopilot parameters, as the files that ground control programs load. */
public final class ParameterFiles {
  /** MAVLink's numbers for the two types. */
  private static final int INT32 = 6;

  private static final int REAL32 = 9;

  private ParameterFiles() {}

  /**
   * The text of each file, by its name. Mission Planner does not know PX4, so there are three for
   * an aircraft.
   */
  public static Map<String, String> of(Mission mission, @Nullable Double batteryMah) {
    Map<String, String> files = new LinkedHashMap<>();
    for (int uav = 0; uav < mission.fleet().uavs() + mission.fleet().spares(); uav++) {
      AutopilotSettings settings = new AutopilotSettings(mission, uav, null);
      Map<Parameter, Double> copter = settings.advised(Autopilot.Kind.ARDUPILOT, batteryMah);
      Map<Parameter, Double> px4 = settings.advised(Autopilot.Kind.PX4, batteryMah);
      String heading =
          Text.format("# dpss: UAV %d of the mission %s\n", uav, mission.fingerprint());
      files.put("uav-" + uav + "-arducopter.param", heading + forMissionPlanner(copter));
      files.put("uav-" + uav + "-arducopter.params", heading + forQGroundControl(uav, copter));
      files.put("uav-" + uav + "-px4.params", heading + forQGroundControl(uav, px4));
    }
    return files;
  }

  /** A firmware takes the names that it knows, so those of Copter 4.6 and 4.7 are both there. */
  public static String forMissionPlanner(Map<Parameter, Double> values) {
    StringBuilder text = new StringBuilder();
    values.forEach(
        (parameter, value) -> {
          for (Parameter.Spelling spelling : parameter.spellings()) {
            text.append(spelling.name()).append(',').append(number(value, spelling)).append('\n');
          }
        });
    return text.toString();
  }

  private static String forQGroundControl(int uav, Map<Parameter, Double> values) {
    StringBuilder text = new StringBuilder("# Vehicle-Id Component-Id Name Value Type\n");
    values.forEach(
        (parameter, value) -> {
          for (Parameter.Spelling spelling : parameter.spellings()) {
            text.append(
                Text.format(
                    "%d\t1\t%s\t%s\t%d\n",
                    uav % 254 + 1,
                    spelling.name(),
                    number(value, spelling),
                    spelling.whole() ? INT32 : REAL32));
          }
        });
    return text.toString();
  }

  private static String number(double value, Parameter.Spelling spelling) {
    return Text.plain(Math.round(value * spelling.scale() * 1e4) / 1e4);
  }
}

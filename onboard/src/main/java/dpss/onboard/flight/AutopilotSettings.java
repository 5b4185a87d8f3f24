package dpss.onboard.flight;

import static java.util.Objects.requireNonNullElse;

import dpss.onboard.mission.Mission;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;

/** The autopilot's own settings that decide what happens when this program cannot. */
final class AutopilotSettings {
  /** The autopilot returns at the greater of this setting and its present height. */
  private static final double RETURN_TOLERANCE_M = 0.5;

  private AutopilotSettings() {}

  /** The charge at which the autopilot's own failsafe steps in. */
  static double failsafePercent(Mission mission) {
    return mission.flight().reservePercent() / 2;
  }

  /** {@code remedy} completes "Set it to". */
  private record Rule(String name, DoublePredicate holds, String otherwise, String remedy) {}

  static List<String> problems(Aircraft aircraft, Autopilot.Kind kind, Map<String, Double> values) {
    double layerM = aircraft.layerM() - requireNonNullElse(aircraft.padHeightM(), 0.0);
    List<String> problems = new ArrayList<>();
    for (Rule rule :
        kind == Autopilot.Kind.PX4
            ? px4(layerM)
            : arduCopter(layerM, values.containsKey("RTL_ALT_M"))) {
      Double value = values.get(rule.name());
      if (value == null) {
        problems.add(
            "the autopilot has not told its "
                + rule.name()
                + ". Check that the link works both ways.");
      } else if (!rule.holds().test(value)) {
        String shown = Text.plain(Math.round(value * 100) / 100.0);
        problems.add(
            Text.format(
                "%s is %s, so %s. Set it to %s.",
                rule.name(), shown, rule.otherwise(), rule.remedy()));
      }
    }
    return problems;
  }

  /** Copter 4.7 has heights in metres, under new names; earlier ones have centimetres. */
  private static List<Rule> arduCopter(double layerM, boolean inMetres) {
    return List.of(
        new Rule(
            "GUID_TIMEOUT",
            value -> value >= 0.5 && value <= 3,
            "it would not stop in good time when set-points do",
            "3, or down to 0.5"),
        lowBattery("BATT_FS_LOW_ACT", "2 (RTL)"),
        returnHeight(inMetres ? "RTL_ALT_M" : "RTL_ALT", layerM, inMetres ? 1 : 100),
        new Rule(
            inMetres ? "RTL_CLIMB_MIN_M" : "RTL_CLIMB_MIN",
            value -> value == 0,
            "it would climb out of its layer to return",
            "0"));
  }

  private static List<Rule> px4(double layerM) {
    return List.of(
        new Rule(
            "COM_OF_LOSS_T",
            value -> value >= 0.8 && value <= 3,
            "it would not stop in good time when set-points do",
            "1"),
        new Rule(
            "COM_OBL_RC_ACT",
            value -> value == 3 || value == 5,
            "it could sink or drift when set-points stop",
            "5 (Hold) or 3 (Return)"),
        lowBattery("COM_LOW_BAT_ACT", "3 (Return, then Land)"),
        returnHeight("RTL_RETURN_ALT", layerM, 1));
  }

  private static Rule lowBattery(String name, String remedy) {
    return new Rule(
        name,
        value -> value != 0,
        "without this program it would hover until the battery is flat",
        remedy);
  }

  private static Rule returnHeight(String name, double layerM, double perMetre) {
    return new Rule(
        name,
        value -> value / perMetre <= layerM + RETURN_TOLERANCE_M,
        "it would return through the layers of others",
        Text.format("%.0f or less", Math.floor(layerM) * perMetre));
  }
}

package dpss.onboard.parameters;

import dpss.onboard.port.autopilot.Parameter;
import dpss.onboard.support.text.Text;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/**
 * One row of {@link AutopilotSettings}. Lengths are in metres, whatever the parameter's own unit.
 *
 * @param value what a parameter file sets it to; null if the file leaves it alone
 * @param accepts the values with which preflight passes
 * @param otherwise what any other value would lead to, to follow "so"
 * @param remedy what to set it to, with %s for {@code value}
 * @param everywhere whether every firmware has it, so that its absence means a broken link
 */
record SettingRow(
    Parameter parameter,
    @Nullable Double value,
    DoublePredicate accepts,
    String otherwise,
    String remedy,
    boolean everywhere) {

  /** A value for the file, which preflight leaves to the crew. */
  static SettingRow set(Parameter parameter, @Nullable Double value) {
    return new SettingRow(parameter, value, any -> true, "", "%s", false);
  }

  static SettingRow set(Parameter parameter, double value) {
    return set(parameter, Double.valueOf(value));
  }

  SettingRow refuseUnless(DoublePredicate holds, String consequence) {
    return new SettingRow(parameter, value, holds, consequence, remedy, everywhere);
  }

  SettingRow advising(String advice) {
    return new SettingRow(parameter, value, accepts, otherwise, advice, everywhere);
  }

  SettingRow onEveryFirmware() {
    return new SettingRow(parameter, value, accepts, otherwise, remedy, true);
  }

  /** Null if the autopilot, which has {@code told} these values, may fly. */
  @Nullable String problem(Map<String, Double> told) {
    for (Parameter.Spelling spelling : parameter.spellings()) {
      Double found = told.get(spelling.name());
      if (found != null) {
        return accepts.test(found / spelling.scale()) ? null : complaint(spelling, found);
      }
    }
    return everywhere
        ? "the autopilot has not told its " + parameter + ". Check that the link works both ways."
        : null;
  }

  private String complaint(Parameter.Spelling spelling, double found) {
    String advice = value == null ? remedy : remedy.replace("%s", shown(value * spelling.scale()));
    return Text.format(
        "%s is %s, so %s. Set it to %s.", spelling.name(), shown(found), otherwise, advice);
  }

  private static String shown(double number) {
    return Text.plain(Math.round(number * 100) / 100.0);
  }
}

package dpss.onboard.port.log;

import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import org.jspecify.annotations.Nullable;

/**
 * The first record of every log: all that is needed to replay it alone.
 *
 * @param format the version of the log format
 * @param mission the text of the mission file
 * @param controller the name of the controller that decided
 * @param bootId differs for each start of the program, as does the zero of its clock in flight
 * @param runId the simulated run or HIL test that it belongs to; null in the field
 */
public record Header(
    long timeUs,
    int format,
    int uav,
    String mission,
    String fingerprint,
    String build,
    String controller,
    Setting setting,
    String bootId,
    @Nullable String runId)
    implements LogRecord {
  /** The newest version of the log format, which is the one that this release writes. */
  public static final int FORMAT = 1;

  /** The header that this build writes. */
  public static Header of(long timeUs, PatrolPlan plan, Identity identity, String controller) {
    return new Header(
        timeUs,
        FORMAT,
        identity.uav(),
        plan.mission().text(),
        plan.mission().fingerprint(),
        identity.build(),
        controller,
        plan.setting(),
        identity.bootId(),
        identity.runId());
  }
}

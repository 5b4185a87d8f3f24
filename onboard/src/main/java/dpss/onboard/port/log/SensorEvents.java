package dpss.onboard.port.log;

import dpss.onboard.control.Outputs;
import dpss.onboard.control.SensorHealth;
import dpss.onboard.support.text.Text;
import org.jspecify.annotations.Nullable;

/** Logs each change in how a controller judges its proximity inputs. */
public final class SensorEvents {
  private SensorEvents() {}

  /** {@code before} is null in a controller's first tick. */
  public static void write(LogSink log, long timeUs, @Nullable Outputs before, Outputs now) {
    write(
        log,
        timeUs,
        "left",
        before == null ? SensorHealth.OK : before.leftSensor(),
        now.leftSensor());
    write(
        log,
        timeUs,
        "right",
        before == null ? SensorHealth.OK : before.rightSensor(),
        now.rightSensor());
  }

  private static void write(
      LogSink log, long timeUs, String side, SensorHealth before, SensorHealth now) {
    if (now == before) {
      return;
    }
    String looks =
        switch (now) {
          case OK -> "works again.";
          case DEAD -> "looks dead, or the neighbours on that side are lost. Flying on.";
          case STUCK -> "looks stuck. Flying on.";
        };
    Event.Severity severity = now == SensorHealth.OK ? Event.Severity.INFO : Event.Severity.WARNING;
    log.write(
        new Event(
            timeUs, severity, "sensor-" + Text.keyword(now), "The " + side + " input " + looks));
  }
}

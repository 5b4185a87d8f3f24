package dpss.onboard.flight;

import dpss.onboard.port.log.Event;
import dpss.onboard.port.log.LogSink;
import dpss.onboard.port.log.Stage;
import dpss.onboard.support.text.Text;
import org.jspecify.annotations.Nullable;

/** The stage that a flight is in and the last thing that went wrong, each logged as it changes. */
final class Journal {
  final LogSink log;
  private Stage stage = Stage.PREFLIGHT;
  private @Nullable String alert;
  private long nowUs;

  Journal(LogSink log) {
    this.log = log;
  }

  /** Dates all that follows. */
  void at(long timeUs) {
    nowUs = timeUs;
  }

  Stage stage() {
    return stage;
  }

  void enter(Stage next) {
    if (next != stage) {
      stage = next;
      note("stage", "Stage: " + Text.keyword(next) + ".");
    }
  }

  void note(String kind, String text) {
    log.write(new Event(nowUs, Event.Severity.INFO, kind, text));
  }

  /** It also stays in the telemetry, until {@link #clearAlert}. */
  void warn(String kind, String text) {
    alert = text;
    log.write(new Event(nowUs, Event.Severity.WARNING, kind, text));
  }

  void clearAlert() {
    alert = null;
  }

  @Nullable String alert() {
    return alert;
  }
}

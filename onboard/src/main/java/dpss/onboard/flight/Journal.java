package dpss.onboard.flight;

import dpss.onboard.geo.Span;
import dpss.onboard.port.log.Event;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.StretchMoved;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the supervisor has to say in one tick, and the last thing that went wrong. */
final class Journal {
  private final List<LogRecord> records = new ArrayList<>();
  private @Nullable String alert;
  private long nowUs;

  Journal(@Nullable String alert) {
    this.alert = alert;
  }

  void beginTick(long timeUs) {
    nowUs = timeUs;
    records.clear();
  }

  void note(Notice notice, String text) {
    Event.Severity severity = notice.warns ? Event.Severity.WARNING : Event.Severity.INFO;
    records.add(new Event(nowUs, severity, Text.keyword(notice), text));
  }

  /**
   * It also stays in the telemetry until {@link #clearAlert}, and is not logged again meanwhile.
   */
  void raise(Notice notice, String text) {
    raise(Text.keyword(notice), text);
  }

  void raise(Failsafe failsafe, String text) {
    raise(Text.keyword(failsafe), text);
  }

  private void raise(String kind, String text) {
    if (!text.equals(alert)) {
      records.add(new Event(nowUs, Event.Severity.WARNING, kind, text));
    }
    alert = text;
  }

  void stretchMoved(Span stretch) {
    records.add(new StretchMoved(nowUs, stretch));
  }

  void clearAlert() {
    alert = null;
  }

  @Nullable String alert() {
    return alert;
  }

  /** Valid until the next tick begins. */
  List<LogRecord> records() {
    return records;
  }
}

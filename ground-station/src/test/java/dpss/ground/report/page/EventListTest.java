package dpss.ground.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.replay.recording.Timed;
import dpss.ground.report.page.EventList.Entry;
import dpss.ground.report.page.EventList.Kind;
import dpss.onboard.port.log.Event;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EventListTest {
  private static Timed<Event> info(double timeS, String text) {
    return new Timed<>(timeS, new Event(0, Event.Severity.INFO, "command", text));
  }

  @Test
  void whatAUavRepeatsIsOneEntryUntilItSaysSomethingElse() {
    List<Timed<Event>> events =
        List.of(
            info(0, "ready"),
            info(60, "ready"),
            info(120, "ready"),
            info(130, "off"),
            info(900, "ready"));
    assertThat(EventList.withoutRepeats(3, events))
        .containsExactly(
            new Entry(0, List.of(3), Kind.INFO, "ready", 3, 120),
            Entry.once(130, List.of(3), Kind.INFO, "off"),
            Entry.once(900, List.of(3), Kind.INFO, "ready"));
  }

  @Test
  void whatSeveralSayAtOnceIsOneEntry() {
    List<Entry> entries =
        List.of(
            Entry.once(1.0, List.of(2), Kind.INFO, "start"),
            Entry.once(1.1, List.of(1), Kind.WARNING, "gust"),
            Entry.once(1.2, List.of(0), Kind.INFO, "start"),
            Entry.once(9.0, List.of(1), Kind.INFO, "start"));
    assertThat(EventList.of(entries).entries())
        .extracting(Entry::uavs)
        .containsExactly(List.of(0, 2), List.of(1), List.of(1));
  }

  @Test
  void aLateErrorIsListedHoweverManyRoutineEventsCameBefore() {
    List<Entry> entries = new ArrayList<>();
    for (int timeS = 0; timeS < EventList.MAX_ENTRIES + 10; timeS++) {
      entries.add(Entry.once(timeS, List.of(0), Kind.INFO, "routine"));
    }
    Entry error = Entry.once(28_000, List.of(4), Kind.ERROR, "flat");
    entries.add(error);
    EventList list = EventList.of(entries);
    assertThat(list.entries()).hasSize(EventList.MAX_ENTRIES).endsWith(error);
    assertThat(list.leftOut()).isEqualTo(11);
  }
}

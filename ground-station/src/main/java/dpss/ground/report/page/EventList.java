package dpss.ground.report.page;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;

import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Timed;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.port.log.Event;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The UAVs' events and the operator's notes, in the order of time, as the report lists them.
 *
 * @param leftOut how many entries there was no room for; none is graver than one that is listed
 */
record EventList(List<Entry> entries, int leftOut) {
  /** A sensor that flickers for hours must not swell the file. */
  static final int MAX_ENTRIES = 2_000;

  /** What several UAVs say within this time is one entry. */
  private static final double TOGETHER_S = 2;

  /** In the order in which they are given room. */
  enum Kind {
    NOTE,
    ERROR,
    WARNING,
    INFO
  }

  /**
   * One thing that was said.
   *
   * @param uavs who said it; none for a note
   * @param times how often each said it, with nothing else between, until {@code untilS}
   */
  record Entry(double timeS, List<Integer> uavs, Kind kind, String text, int times, double untilS) {
    static Entry once(double timeS, List<Integer> uavs, Kind kind, String text) {
      return new Entry(timeS, uavs, kind, text, 1, timeS);
    }

    private Entry againAt(double laterS) {
      return new Entry(timeS, uavs, kind, text, times + 1, laterS);
    }

    private boolean canJoin(Entry later) {
      return later.timeS - timeS < TOGETHER_S
          && later.times == times
          && later.kind == kind
          && kind != Kind.NOTE
          && Collections.disjoint(uavs, later.uavs);
    }

    private Entry joinedWith(Entry later) {
      List<Integer> both = Stream.concat(uavs.stream(), later.uavs.stream()).sorted().toList();
      return new Entry(timeS, both, kind, text, times, Math.max(untilS, later.untilS));
    }
  }

  static EventList of(Recording recording) {
    List<Entry> entries = new ArrayList<>();
    for (UavRecording uav : recording.uavs()) {
      entries.addAll(withoutRepeats(uav.uav(), uav.events()));
    }
    for (Timed<String> note : recording.notes()) {
      entries.add(Entry.once(note.timeS(), List.of(), Kind.NOTE, note.value()));
    }
    return of(entries);
  }

  static EventList of(List<Entry> entries) {
    List<Entry> all = joined(entries.stream().sorted(comparingDouble(Entry::timeS)).toList());
    List<Entry> listed =
        all.stream()
            .sorted(comparing(Entry::kind))
            .limit(MAX_ENTRIES)
            .sorted(comparingDouble(Entry::timeS))
            .toList();
    return new EventList(listed, all.size() - listed.size());
  }

  static List<Entry> withoutRepeats(int uav, List<Timed<Event>> events) {
    List<Entry> entries = new ArrayList<>();
    for (Timed<Event> event : events) {
      int last = entries.size() - 1;
      String text = event.value().text();
      if (last >= 0 && entries.get(last).text().equals(text)) {
        entries.set(last, entries.get(last).againAt(event.timeS()));
      } else {
        entries.add(Entry.once(event.timeS(), List.of(uav), kindOf(event.value()), text));
      }
    }
    return entries;
  }

  private static Kind kindOf(Event event) {
    return switch (event.severity()) {
      case ERROR -> Kind.ERROR;
      case WARNING -> Kind.WARNING;
      case INFO -> Kind.INFO;
    };
  }

  private static List<Entry> joined(List<Entry> inOrder) {
    List<Entry> joined = new ArrayList<>();
    Map<String, Integer> latestWithText = new HashMap<>();
    for (Entry entry : inOrder) {
      Integer index = latestWithText.get(entry.text());
      if (index != null && joined.get(index).canJoin(entry)) {
        joined.set(index, joined.get(index).joinedWith(entry));
      } else {
        latestWithText.put(entry.text(), joined.size());
        joined.add(entry);
      }
    }
    return joined;
  }
}

package dpss.ground.station.monitor;

import dpss.ground.station.command.Dispatch;
import dpss.onboard.port.ground.Order;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The latest commands and notes of this monitor's operators, as the page lists them. */
final class Journal {
  private static final int MOST_OF_EACH = 100;

  private final Deque<Sent> commands = new ArrayDeque<>();
  private final Deque<Note> notes = new ArrayDeque<>();
  private long commandCount;

  /** {@code id} tells apart two commands that are otherwise alike. */
  record Command(long id, double timeS, Order.Verb verb, List<Dispatch.Answer> answers) {}

  record Note(double timeS, String text) {}

  /** Its answers may still be coming in. */
  private record Sent(long id, double timeS, Dispatch dispatch) {
    Command soFar() {
      return new Command(id, timeS, dispatch.verb(), dispatch.answers());
    }
  }

  void addCommand(double timeS, Dispatch dispatch) {
    keep(commands, new Sent(++commandCount, timeS, dispatch));
  }

  void addNote(double timeS, String text) {
    keep(notes, new Note(timeS, text));
  }

  List<Command> commands() {
    return commands.stream().map(Sent::soFar).toList();
  }

  List<Note> notes() {
    return List.copyOf(notes);
  }

  private static <T> void keep(Deque<T> latest, T item) {
    if (latest.size() == MOST_OF_EACH) {
      latest.remove();
    }
    latest.add(item);
  }
}

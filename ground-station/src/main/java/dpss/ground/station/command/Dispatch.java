package dpss.ground.station.command;

import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.ground.Ack;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Identity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One command on its way: it is repeated until every UAV that it is for has answered, or time is
 * up.
 */
public final class Dispatch {
  private static final double REPEAT_S = 0.3;

  /** With a status that is a second old, this is as long as a UAV takes a command to be fresh. */
  private static final double GIVE_UP_S = Order.Ticket.FRESH_S - 1;

  private final Order order;
  private final double sentS;
  private final SortedMap<Integer, Answer> answers = new TreeMap<>();
  private final Map<Integer, String> excuses = new HashMap<>();
  private double dueS;

  /** How far a command has got with one UAV. */
  public enum State {
    WAITING,
    ACCEPTED,
    REFUSED,
    UNANSWERED,
    /** It refused or did not answer a command to all that can do without it. */
    EXCUSED
  }

  /** One UAV's answer; the text says why it refused or is excused. */
  public record Answer(int uav, State state, String text) {}

  /**
   * To {@code uav}, or to all if that is null.
   *
   * @throws BadInputException for a command that makes no sense, and for one that can arm an
   *     aircraft that is silent, doubled or has another mission
   */
  Dispatch(
      Roster roster, Order.Verb verb, @Nullable Integer uav, @Nullable Span stretch, double nowS) {
    requireSense(roster.mission(), verb, uav, stretch);
    Set<Integer> targets = uav != null ? Set.of(uav) : everyone(roster, verb);
    if (mayArm(verb)) {
      requireNoObjection(roster, verb, targets, nowS);
    }
    Excuses whyNotNeeded = new Excuses(roster, verb);
    List<Order.Ticket> tickets = new ArrayList<>();
    for (int target : targets) {
      String excuse = uav == null ? whyNotNeeded.of(target) : null;
      if (excuse != null) {
        excuses.put(target, excuse);
      }
      // One that has never been heard gets no ticket, so it is no use to wait for it.
      boolean absent = excuse != null && roster.latest(target) == null;
      answers.put(
          target,
          absent ? failure(target, State.UNANSWERED, "") : new Answer(target, State.WAITING, ""));
      tickets.addAll(ticketsFor(roster, target, nowS));
    }
    order =
        new Order(Identity.newId(), verb, uav, stretch, roster.mission().fingerprint(), tickets);
    sentS = nowS;
    dueS = nowS;
  }

  /** A spare stays on the ground until it is started by its number. */
  private static Set<Integer> everyone(Roster roster, Order.Verb verb) {
    return verb == Order.Verb.START
        ? roster.numbers().headSet(roster.mission().fleet().uavs())
        : roster.numbers();
  }

  private static void requireNoObjection(
      Roster roster, Order.Verb verb, Set<Integer> targets, double nowS) {
    for (int target : targets) {
      String objection = roster.objection(target, nowS);
      if (objection != null) {
        throw new BadInputException(
            (verb == Order.Verb.START ? "nothing was started. " : "the word was not given. ")
                + objection
                + (targets.size() > 1 ? " The others can be started one by one." : ""));
      }
    }
  }

  /** The latest program gets one even if it is silent, as it may still hear us. */
  private static List<Order.Ticket> ticketsFor(Roster roster, int uav, double nowS) {
    return Stream.concat(roster.live(uav, nowS).stream(), Stream.ofNullable(roster.latest(uav)))
        .distinct()
        .map(Roster.Sighting::status)
        .map(status -> new Order.Ticket(uav, status.bootId(), status.timeUs()))
        .toList();
  }

  /** Whether an aircraft may take off because of that command. */
  public static boolean mayArm(Order.Verb verb) {
    return verb == Order.Verb.START || verb == Order.Verb.READY;
  }

  /** Refuses a command that is wrong whatever the aircraft are doing. */
  public static void requireSense(
      Mission mission, Order.Verb verb, @Nullable Integer uav, @Nullable Span stretch) {
    if ((verb == Order.Verb.PERIMETER) != (stretch != null)) {
      throw new BadInputException(
          "the ends of the perimeter go with the command perimeter, and only with it. Give both.");
    }
    int numbers = mission.numbers();
    if (uav != null && (uav < 0 || uav >= numbers)) {
      throw new BadInputException(
          "the mission has no UAV " + uav + ". Give one from 0 to " + (numbers - 1) + ".");
    }
    if (verb == Order.Verb.READY && !(mission.wholeFlight() && mission.hasReliefs())) {
      throw new BadInputException(
          "this mission has no reliefs, so no aircraft takes off by itself. Give it [launch] and"
              + " fleet.spares under Algorithm A, or launch a spare with start.");
    }
    if (verb == Order.Verb.READY && uav == null) {
      throw new BadInputException(
          "ready is given to one aircraft at a time, by someone who has seen that its pad is clear."
              + " Name it with --uav.");
    }
  }

  private Answer failure(int uav, State state, String text) {
    String excuse = excuses.get(uav);
    return excuse == null ? new Answer(uav, state, text) : new Answer(uav, State.EXCUSED, excuse);
  }

  public Order.Verb verb() {
    return order.verb();
  }

  /** The command, if it is time to send it. */
  @Nullable Order due(double nowS) {
    if (nowS - sentS > GIVE_UP_S) {
      answers.replaceAll(
          (uav, answer) ->
              answer.state() == State.WAITING ? failure(uav, State.UNANSWERED, "") : answer);
    }
    if (settled() || nowS < dueS) {
      return null;
    }
    dueS = nowS + REPEAT_S;
    return order;
  }

  void hear(int uav, Ack ack) {
    if (ack.id().equals(order.id())) {
      answers.replace(
          uav,
          ack.accepted()
              ? new Answer(uav, State.ACCEPTED, ack.text())
              : failure(uav, State.REFUSED, ack.text()));
    }
  }

  public boolean settled() {
    return answers.values().stream().noneMatch(answer -> answer.state() == State.WAITING);
  }

  public boolean accepted() {
    return answers.values().stream()
        .allMatch(answer -> answer.state() == State.ACCEPTED || answer.state() == State.EXCUSED);
  }

  public List<Answer> answers() {
    return List.copyOf(answers.values());
  }
}

package dpss.ground.sim.hil;

import static java.util.Objects.requireNonNull;

import dpss.onboard.bench.Protocol;
import dpss.onboard.io.mqtt.Link;
import dpss.onboard.io.mqtt.Message;
import dpss.onboard.io.mqtt.Topics;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.time.Deadline;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each UAV's number to the first program that asks for it, and refuses the rest by name. */
final class Enrolment {
  private static final double REMINDER_S = 1;
  private static final int MAX_REFUSALS_TOLD = 100;

  private final Mission mission;
  private final boolean padToPad;
  private final Link link;
  private final HilOptions options;
  private final String runId;
  private final Topics topics;
  private final Protocol.Briefing briefing;
  private final Protocol.@Nullable Hello[] seats;
  private final Set<String> retired = new HashSet<>();
  private final Set<String> refused = new HashSet<>();
  private final BitSet stepped = new BitSet();
  private Deadline nextReminder = Deadline.in(REMINDER_S);

  Enrolment(PatrolPlan plan, Link link, HilOptions options, String runId) {
    this.link = link;
    this.options = options;
    this.runId = runId;
    mission = plan.mission();
    padToPad = plan.setting() == Setting.FLIGHT;
    topics = Topics.of(mission);
    briefing = Protocol.Briefing.of(plan);
    seats = new Protocol.Hello[mission.numbers()];
  }

  /** The program that has that number, if one has. */
  Protocol.@Nullable Hello seat(int uav) {
    return uav >= 0 && uav < seats.length ? seats[uav] : null;
  }

  /** Whether {@code bootId} is that of the program that flies {@code uav}. */
  boolean holds(int uav, String bootId) {
    Protocol.Hello seated = seat(uav);
    return seated != null && seated.bootId().equals(bootId);
  }

  /** A hello of the killed program may still be on its way. */
  void vacate(int uav) {
    retired.add(requireNonNull(seats[uav]).bootId());
    seats[uav] = null;
  }

  void greet(Message message) {
    Protocol.Hello hello = message.as(Protocol.Hello.class);
    int uav = message.uav();
    if (hello == null
        || retired.contains(hello.bootId())
        || (hello.runId() != null && !hello.runId().equals(runId))) {
      return;
    }
    String refusal = refusal(uav, hello, message.address().topics());
    if (refusal == null) {
      if (seats[uav] == null && options.external().contains(uav)) {
        options.notices().accept("UAV " + uav + " has joined.");
      }
      seats[uav] = hello;
    } else if (refused.size() < MAX_REFUSALS_TOLD && refused.add(hello.bootId())) {
      options.notices().accept("Refused: " + refusal);
    }
    link.publish(
        message.address().topics().fromBench(uav, Protocol.WELCOME), welcome(hello, refusal));
  }

  private @Nullable String refusal(int uav, Protocol.Hello hello, Topics under) {
    if (!under.equals(topics)
        || (hello.fingerprint() != null && !hello.fingerprint().equals(mission.fingerprint()))) {
      return Text.format(
          "UAV %d has a different mission from this run's. Copy the mission file to it again.",
          uav);
    }
    if (uav >= seats.length) {
      return Text.format(
          "there is no UAV %d in this mission. Give --id a number from 0 to %d.",
          uav, seats.length - 1);
    }
    if (padToPad && !Boolean.TRUE.equals(hello.fliesWholeFlights())) {
      return Text.format(
          "the program of UAV %d flies the rule alone, and this is a flight from pad to pad. Give 'dpss hil' --autopilot none.",
          uav);
    }
    boolean forOurOwn = !options.external().contains(uav) && hello.runId() == null;
    if (forOurOwn || (seats[uav] != null && !holds(uav, hello.bootId()))) {
      return Text.format(
          "UAV %d is already in this run: two programs have one number. Give each its own --id, and list it in --external.",
          uav);
    }
    return null;
  }

  /** That program has just been sent a step, and needs no reminder. */
  void noteStep(int uav) {
    stepped.set(uav);
  }

  /** Tells the programs that get no steps that the bench is still there. */
  void remind() {
    if (!nextReminder.passed()) {
      return;
    }
    nextReminder = Deadline.in(REMINDER_S);
    for (int uav = 0; uav < seats.length; uav++) {
      Protocol.Hello hello = seats[uav];
      if (hello != null && !stepped.get(uav)) {
        link.publish(topics.fromBench(uav, Protocol.WELCOME), welcome(hello, null));
      }
    }
    stepped.clear();
  }

  private Protocol.Welcome welcome(Protocol.Hello hello, @Nullable String refusal) {
    return new Protocol.Welcome(hello.bootId(), runId, options.realtime(), briefing, refusal);
  }
}

package dpss.ground.sim.crew;

import dpss.ground.sim.world.FlyingUav;
import dpss.ground.sim.world.RandomStream;
import dpss.ground.sim.world.World;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Status;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The people of a simulated flight. They give {@code start} when all are waiting, keep spares
 * ready, give {@code return} when the watch is over, and see every aircraft down. Their commands
 * reach an aircraft with or without a broker, so that no fault of it changes the length of a run.
 */
public final class Crew {
  private static final double PREFLIGHT_S = 120;
  private static final double JOIN_S = 600;

  /** Long enough for each program to log its landing. */
  private static final double SETTLE_S = 3;

  /** With all down, the crew tries for this long to start one that has never flown. */
  private static final double LAST_TRY_S = 90;

  private final Mission mission;
  private final World world;
  private final Autopilot.Kind autopilot;
  private final long watchTicks;
  private final boolean manual;
  private final SplittableRandom random;
  private final List<AircraftCrew> crews = new ArrayList<>();
  private long startTick = -1;
  private long watchFromTick = -1;
  private double returnedS = Double.NaN;
  private double lastUpS;

  /**
   * If it is {@code manual} a user gives the commands, and the watch lasts until that user ends it.
   */
  public Crew(
      Mission mission,
      World world,
      Autopilot.Kind autopilot,
      long watchTicks,
      boolean manual,
      long seed) {
    this.mission = mission;
    this.world = world;
    this.autopilot = autopilot;
    this.watchTicks = watchTicks;
    this.manual = manual;
    random = RandomStream.CREW.of(seed);
    world.aircraft().forEach(uav -> crews.add(crewOf(uav)));
  }

  private AircraftCrew crewOf(FlyingUav uav) {
    return new AircraftCrew(mission, uav, autopilot, random.split());
  }

  /** The tick of the start command; negative before it. */
  public long startTick() {
    return startTick;
  }

  /** What they do before one tick. */
  public void act() {
    double nowS = nowS();
    if (startTick < 0 && (manual ? heard(Order.Verb.START) : all(Stage.WAITING))) {
      startTick = world.tick();
      lastUpS = nowS;
    }
    if (startTick < 0) {
      return;
    }
    if (onWatch() && watchIsOver()) {
      returnedS = nowS;
      lastUpS = nowS;
    }
    for (FlyingUav uav : world.aircraft()) {
      if (crews.get(uav.number()).uav != uav) {
        crews.set(uav.number(), crewOf(uav));
        lastUpS = nowS;
      }
      if (!uav.lost()) {
        lastUpS = uav.down() ? lastUpS : nowS;
        attend(crews.get(uav.number()), nowS);
      }
    }
    // A mission without a launch site counts its times from the patrol, as the rule alone does.
    if (watchFromTick < 0 && (mission.wholeFlight() || all(Stage.PATROL))) {
      watchFromTick = world.tick();
      world.beginFaults();
    }
  }

  private boolean watchIsOver() {
    return manual
        ? heard(Order.Verb.RETURN) || heard(Order.Verb.LAND)
        : watchFromTick >= 0 && world.tick() - watchFromTick >= watchTicks;
  }

  private void attend(AircraftCrew crew, double nowS) {
    crew.tend(nowS, onWatch());
    boolean handedBack = crew.pilot.act(nowS, !manual);
    if (manual) {
      return;
    }
    if (onWatch()) {
      crew.command(nowS, world.stretch());
    } else {
      crew.recall(nowS, handedBack);
    }
    if (nowS - returnedS > homeS()) {
      crew.pilot.bringHome();
    }
  }

  /** Whether all are down, and none will go up again. */
  public boolean finished() {
    double quietS = nowS() - lastUpS;
    if (startTick < 0 || quietS < SETTLE_S) {
      return false;
    }
    if (!onWatch()) {
      return true;
    }
    if (manual) {
      return !mission.hasReliefs() && crews.stream().anyMatch(AircraftCrew::flown);
    }
    return !mission.hasReliefs()
        && !world.expectsNewcomer()
        && (quietS >= LAST_TRY_S || crews.stream().noneMatch(AircraftCrew::overdue));
  }

  /** Why they have given up; null while they have not. */
  public @Nullable String trouble() {
    if (manual) {
      return null;
    }
    if (startTick < 0 && nowS() > PREFLIGHT_S) {
      return notAll("pass preflight");
    }
    if (watchFromTick < 0 && nowS() > PREFLIGHT_S + JOIN_S) {
      return notAll("join the perimeter");
    }
    return nowS() - returnedS > 2 * homeS() ? notAll("land") : null;
  }

  /** Far longer than any way home; after that a pilot sees to it. */
  private double homeS() {
    Launch launch = mission.launch();
    double speedMps =
        Math.min(mission.fleet().speedMps(), launch == null ? Double.MAX_VALUE : launch.speedMps());
    return JOIN_S + 3 * mission.perimeter().lengthM() / speedMps;
  }

  private String notAll(String what) {
    StringBuilder text = new StringBuilder("Not every UAV managed to " + what + ".");
    for (FlyingUav uav : world.aircraft()) {
      Status status = uav.companion().status();
      text.append(Text.format(" UAV %d: %s.", uav.number(), Text.keyword(uav.stage())));
      if (status != null) {
        status.alerts().forEach(alert -> text.append(' ').append(alert));
      }
    }
    return text.toString();
  }

  private boolean onWatch() {
    return Double.isNaN(returnedS);
  }

  private double nowS() {
    return world.tick() * mission.fleet().tickS();
  }

  private boolean all(Stage stage) {
    return world.aircraft().stream().allMatch(uav -> uav.stage() == stage);
  }

  /** Whether an aircraft has just accepted a start, or another command that was given to all. */
  private boolean heard(Order.Verb verb) {
    return world.aircraft().stream()
        .flatMap(uav -> uav.companion().answers().stream())
        .anyMatch(
            answer ->
                answer.ack().accepted()
                    && answer.order().verb() == verb
                    && (verb == Order.Verb.START || answer.order().uav() == null));
  }
}

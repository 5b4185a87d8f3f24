package dpss.ground.reference;

import static dpss.ground.reference.Fractions.less;
import static dpss.ground.reference.Fractions.min;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The exact motion of Algorithm B, through losses, joins and moved ends. */
public final class EngineB {
  private final BigFraction flipsUntil;
  private final List<Flip> flips = new ArrayList<>();
  private Team team;

  /** Set once the run has had to stop at a horizon: nothing is known of what follows. */
  private boolean gaveUp;

  private EngineB(Scenario scenario, BigFraction flipsUntil) {
    this.flipsUntil = flipsUntil;
    team = Team.atStartOf(scenario);
  }

  /** Each stretch's consensus and convergence, and every flip before {@code flipsUntil}. */
  public static Outcome run(Scenario scenario, BigFraction flipsUntil) {
    EngineB engine = new EngineB(scenario, flipsUntil);
    List<Stretch> stretches = new ArrayList<>();
    for (Change change : scenario.changes()) {
      stretches.add(engine.flyStretch(change.time(), change.time()));
      engine.team = engine.team.after(change);
    }
    stretches.add(engine.flyStretch(flipsUntil, null));
    return new Outcome(stretches, engine.flips);
  }

  /**
   * The team at {@code time}, from left to right, before the changes, sharing and flips due then.
   * It is empty if no UAV is flying, or if the time is past the engine's horizon.
   */
  public static List<Member> membersAt(BigFraction time, Scenario scenario) {
    EngineB engine = new EngineB(scenario, BigFraction.ZERO);
    for (Change change : scenario.changes()) {
      if (less(change.time(), time)) {
        engine.flyStretch(change.time(), change.time());
        engine.team = engine.team.after(change);
      }
    }
    engine.flyStretch(time, null);
    return engine.gaveUp ? List.of() : engine.team.members();
  }

  /** No bound on consensus is proved, so the engine sets one. A time of T has about N² events. */
  private static long maxEvents(int uavs) {
    return 1_000 + 100L * uavs * uavs;
  }

  /** Flies on to {@code until}, and judges the stretch that ends at {@code end}, or never. */
  private Stretch flyStretch(BigFraction until, @Nullable BigFraction end) {
    Team start = team;
    int uavs = start.agents().size();
    BigFraction consensusAt = null;
    BigFraction convergedAt = null;
    if (uavs > 0 && !gaveUp) {
      Forecast forecast = Forecast.of(start, maxEvents(uavs));
      if (forecast instanceof Forecast.Settles settles) {
        consensusAt = ifNotAfter(end, settles.consensusAt());
        convergedAt = ifNotAfter(end, settles.convergedAt());
        flySkippingPeriods(until, settles);
      } else if (forecast instanceof Forecast.Unsettled unsettled) {
        flyTo(min(until, unsettled.horizon()));
        gaveUp = less(unsettled.horizon(), until);
      }
    }
    // With no UAV, or past the horizon, only the clock moves.
    team = team.delayedBy(until.subtract(team.time()));
    return new Stretch(
        start.time(), uavs, start.leftEnd(), start.rightEnd(), consensusAt, convergedAt);
  }

  private static @Nullable BigFraction ifNotAfter(@Nullable BigFraction end, BigFraction time) {
    return end != null && less(end, time) ? null : time;
  }

  /** A far time costs no more than a near one, once no more flips are wanted. */
  private void flySkippingPeriods(BigFraction until, Forecast.Settles settles) {
    flyTo(min(until, Fractions.max(flipsUntil, settles.periodicFrom())));
    team = team.delayedBy(Fractions.wholePeriods(until.subtract(team.time()), settles.period()));
    flyTo(until);
  }

  private void flyTo(BigFraction time) {
    while (less(team.time(), time)) {
      Team turned = team.sharedAndTurned();
      if (less(team.time(), flipsUntil)) {
        flips.addAll(turned.flipsSince(team));
      }
      team = turned.flownFor(min(time.subtract(team.time()), turned.timeToNextEvent()));
    }
  }
}

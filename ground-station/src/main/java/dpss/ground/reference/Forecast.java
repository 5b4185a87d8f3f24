package dpss.ground.reference;

import static dpss.ground.reference.Fractions.distanceOutside;
import static dpss.ground.reference.Fractions.max;
import static dpss.ground.reference.Uav.LEFT;
import static dpss.ground.reference.Uav.RIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** What becomes of a team under Algorithm B if nothing changes any more. */
sealed interface Forecast {
  /** From {@code periodicFrom} on, everything repeats after each {@code period}. */
  record Settles(
      BigFraction consensusAt,
      BigFraction convergedAt,
      BigFraction periodicFrom,
      BigFraction period)
      implements Forecast {}

  /** There was still no consensus at {@code horizon}, where the engine gave up. */
  record Unsettled(BigFraction horizon) implements Forecast {}

  /** Follows a team that has a UAV, for at most {@code maxEvents}. */
  static Forecast of(Team start, long maxEvents) {
    Team team = start;
    BigFraction consensusAt = null;
    BigFraction lastOutside = start.time();
    for (long event = 0; event < maxEvents; event++) {
      team = team.sharedAndTurned();
      BigFraction wayHome = longestWayHome(team);
      if (wayHome.signum() > 0) {
        lastOutside = max(lastOutside, team.time().add(wayHome));
      }
      if (!hasConsensus(team)) {
        // It can be lost again, while a UAV is still on its way in from beyond an end.
        consensusAt = null;
      } else {
        consensusAt = consensusAt == null ? team.time() : consensusAt;
        if (isOnPerimeter(team)) {
          return asAlgorithmA(team, consensusAt, lastOutside);
        }
      }
      team = team.flownFor(team.timeToNextEvent());
    }
    return new Unsettled(team.time());
  }

  /** With every estimate right, B is A, whose closed form gives the rest. */
  private static Settles asAlgorithmA(Team team, BigFraction consensusAt, BigFraction lastOutside) {
    BigFraction segment = team.truth(0).segmentLength();
    List<Uav> inSegments = new ArrayList<>();
    for (Team.Agent agent : team.agents()) {
      BigFraction location = agent.location().subtract(team.leftEnd()).divide(segment);
      inSegments.add(new Uav(location, agent.uav().direction()));
    }
    BigFraction toGo = Engine.fast().convergedAt(new Ensemble(inSegments)).multiply(segment);
    return new Settles(
        consensusAt,
        toGo.signum() > 0 ? team.time().add(toGo) : lastOutside,
        team.time().add(segment.multiply(2L * inSegments.size())),
        segment.multiply(2));
  }

  private static boolean hasConsensus(Team team) {
    return IntStream.range(0, team.agents().size())
        .allMatch(i -> team.agents().get(i).belief().equals(team.truth(i)));
  }

  private static boolean isOnPerimeter(Team team) {
    return team.agents().stream()
        .allMatch(
            agent -> distanceOutside(agent.location(), team.leftEnd(), team.rightEnd()).isZero());
  }

  /** The greatest distance of any UAV from its true segment. */
  private static BigFraction longestWayHome(Team team) {
    BigFraction longest = BigFraction.ZERO;
    for (int i = 0; i < team.agents().size(); i++) {
      Belief truth = team.truth(i);
      BigFraction location = team.agents().get(i).location();
      longest =
          max(longest, distanceOutside(location, truth.boundary(LEFT), truth.boundary(RIGHT)));
    }
    return longest;
  }
}

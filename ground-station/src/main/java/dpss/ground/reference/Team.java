package dpss.ground.reference;

import static dpss.ground.reference.Fractions.atMost;
import static dpss.ground.reference.Fractions.min;
import static dpss.ground.reference.Uav.LEFT;
import static dpss.ground.reference.Uav.RIGHT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The state of Algorithm B at one time, and its rules. An instant goes: fly, share, turn. */
record Team(BigFraction time, BigFraction leftEnd, BigFraction rightEnd, List<Agent> agents) {
  /** One UAV of the team. */
  record Agent(int id, Uav uav, Belief belief) {
    static Agent of(Member member) {
      return new Agent(
          member.id(), member.uav(), Belief.of(member.estimate(), member.uav().location()));
    }

    BigFraction location() {
      return uav.location();
    }

    /** How far ahead its believed boundary is; negative once past it. */
    BigFraction distanceToBoundary() {
      return belief.boundary(uav.direction()).subtract(location()).multiply(uav.direction());
    }
  }

  static Team atStartOf(Scenario scenario) {
    List<Agent> agents = scenario.members().stream().map(Agent::of).toList();
    return new Team(BigFraction.ZERO, scenario.leftEnd(), scenario.rightEnd(), agents);
  }

  List<Member> members() {
    return agents.stream()
        .map(agent -> new Member(agent.id, agent.uav, agent.belief.seenFrom(agent.location())))
        .toList();
  }

  Team after(Change change) {
    if (change instanceof Change.MovedEnds ends) {
      return new Team(time, ends.leftEnd(), ends.rightEnd(), agents);
    }
    List<Agent> changed = new ArrayList<>(agents);
    if (change instanceof Change.Loss loss) {
      changed.removeIf(agent -> agent.id == loss.id());
    } else if (change instanceof Change.Join join) {
      changed.add(Agent.of(join.member()));
      changed.sort(Comparator.comparing(Agent::location));
    }
    return new Team(time, leftEnd, rightEnd, changed);
  }

  /** The same places and beliefs at another time, for skipping whole periods. */
  Team delayedBy(BigFraction dt) {
    return new Team(time.add(dt), leftEnd, rightEnd, agents);
  }

  Team flownFor(BigFraction dt) {
    List<Agent> moved =
        agents.stream()
            .map(agent -> new Agent(agent.id, agent.uav.movedFor(dt), agent.belief))
            .toList();
    return new Team(time.add(dt), leftEnd, rightEnd, moved);
  }

  /** Each group of UAVs at one place shares what it knows, and then turns by what it learnt. */
  Team sharedAndTurned() {
    List<Agent> next = new ArrayList<>(agents.size());
    int from = 0;
    for (int i = 1; i <= agents.size(); i++) {
      if (i == agents.size() || !agents.get(i).uav.isWith(agents.get(from).uav)) {
        next.addAll(turned(shared(agents.subList(from, i))));
        from = i;
      }
    }
    return new Team(time, leftEnd, rightEnd, next);
  }

  /** The left data comes from the leftmost or from the end itself, and likewise on the right. */
  private List<Agent> shared(List<Agent> group) {
    int last = group.size() - 1;
    BigFraction place = group.get(0).location();
    Belief sensed = new Belief(leftEnd, 0, rightEnd, 0);
    Belief left = atMost(place, leftEnd) ? sensed : group.get(0).belief;
    Belief right = atMost(rightEnd, place) ? sensed : group.get(last).belief;
    List<Agent> informed = new ArrayList<>(group.size());
    for (int rank = 0; rank <= last; rank++) {
      long leftCount = left.leftCount() + rank;
      long rightCount = right.rightCount() + last - rank;
      Belief belief = new Belief(left.leftEnd(), leftCount, right.rightEnd(), rightCount);
      informed.add(new Agent(group.get(rank).id, group.get(rank).uav, belief));
    }
    return informed;
  }

  private List<Agent> turned(List<Agent> group) {
    List<Agent> turned = new ArrayList<>(group.size());
    for (int rank = 0; rank < group.size(); rank++) {
      Agent agent = group.get(rank);
      Uav uav = new Uav(agent.location(), newDirection(group, rank));
      turned.add(new Agent(agent.id, uav, agent.belief));
    }
    return turned;
  }

  private int newDirection(List<Agent> group, int rank) {
    Agent agent = group.get(rank);
    if (atMost(agent.location(), leftEnd)) {
      return RIGHT;
    }
    if (atMost(rightEnd, agent.location())) {
      return LEFT;
    }
    if (!agent.belief.hasSegment()) {
      // With no boundary to escort to, UAVs fly on together, and bounce if they meet head-on.
      long headingLeft = group.stream().filter(other -> other.uav.direction() == LEFT).count();
      return rank < headingLeft ? LEFT : RIGHT;
    }
    int direction = agent.uav.direction();
    boolean withNeighbourAhead = rank + direction >= 0 && rank + direction < group.size();
    return withNeighbourAhead && agent.distanceToBoundary().signum() <= 0 ? -direction : direction;
  }

  /** Positive in a team that has just shared and turned, and has a UAV. */
  BigFraction timeToNextEvent() {
    return IntStream.range(0, agents.size())
        .mapToObj(this::timeToEvent)
        .reduce(Fractions::min)
        .orElseThrow();
  }

  private BigFraction timeToEvent(int i) {
    Agent agent = agents.get(i);
    int direction = agent.uav.direction();
    BigFraction toEnd = (direction == RIGHT ? rightEnd : leftEnd).subtract(agent.location()).abs();
    if (i + direction < 0 || i + direction == agents.size()) {
      return toEnd;
    }
    Uav ahead = agents.get(i + direction).uav;
    if (ahead.direction() != direction) {
      return min(toEnd, ahead.location().subtract(agent.location()).abs().divide(2));
    }
    boolean escorting = agent.uav.isWith(ahead) && agent.belief.hasSegment();
    return escorting ? min(toEnd, agent.distanceToBoundary()) : toEnd;
  }

  /** The flips that led from {@code before}, the same team at the same time, to this. */
  List<Flip> flipsSince(Team before) {
    return IntStream.range(0, agents.size())
        .filter(i -> agents.get(i).uav.direction() != before.agents.get(i).uav.direction())
        .mapToObj(i -> new Flip(time, agents.get(i).id, agents.get(i).location()))
        .sorted(Comparator.comparingInt(Flip::uav))
        .toList();
  }

  /** What the UAV at this rank from the left ought to believe. */
  Belief truth(int rank) {
    return new Belief(leftEnd, rank, rightEnd, agents.size() - 1L - rank);
  }
}

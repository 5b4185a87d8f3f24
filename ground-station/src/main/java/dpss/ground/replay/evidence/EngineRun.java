package dpss.ground.replay.evidence;

import dpss.ground.reference.Engine;
import dpss.ground.reference.EngineB;
import dpss.ground.reference.Ensemble;
import dpss.ground.reference.Flip;
import dpss.ground.reference.Member;
import dpss.ground.reference.Outcome;
import dpss.ground.reference.Scenario;
import dpss.ground.reference.Uav;
import dpss.ground.replay.Judgement;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Timed;
import dpss.ground.replay.recording.Track;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.patrol.Estimate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The exact engine, started from a recorded state and brought into metres and seconds.
 *
 * @param fromS when it starts
 * @param convergedS null if Algorithm B's engine found no convergence
 */
public record EngineRun(
    double fromS, @Nullable Double convergedS, List<Judgement.ReferenceTrack> tracks) {
  private static final long GRID = 1_000_000;

  /** One UAV at the start; the position is in segments from the left end. */
  private record State(UavRecording uav, int tick, double position, int direction) {}

  /** Null if a log is missing or, under Algorithm A, if the UAVs are not in order. */
  public static @Nullable EngineRun from(Recording recording, FleetPeriod period, double fromS) {
    Scale scale = new Scale(recording.mission(), period, fromS);
    List<State> states = states(recording, period, scale);
    if (states.isEmpty()
        || states.size() < period.uavs().size()
        || period.lost(recording.mission()) > 0) {
      return null;
    }
    if (recording.mission().fleet().algorithm() == Fleet.Algorithm.B) {
      return underB(states, scale);
    }
    List<BigFraction> positions = mergeMeetings(states, recording.plan());
    if (!positions.equals(positions.stream().sorted().toList())) {
      return null;
    }
    Ensemble start = Ensemble.of(positions, states.stream().map(State::direction).toList());
    List<Flip> flips = Engine.fast().flipsBefore(scale.duration(), start);
    List<Judgement.ReferenceTrack> tracks = new ArrayList<>();
    for (int rank = 0; rank < states.size(); rank++) {
      tracks.add(scale.track(states.get(rank), rank, positions.get(rank), flips));
    }
    return new EngineRun(fromS, scale.seconds(Engine.fast().convergedAt(start)), tracks);
  }

  private static List<State> states(Recording recording, FleetPeriod period, Scale scale) {
    List<State> states = new ArrayList<>();
    for (UavRecording uav : recording.uavs()) {
      Track track = uav.track();
      int i = track.indexAt(scale.fromS + 1e-6);
      if (i >= 0 && track.onPath(i) && period.uavs().contains(uav.uav())) {
        // The state is the one before this tick's decision.
        boolean before = i > 0 && track.patrolling(i - 1);
        boolean fromRest =
            recording.plan().setting() == Setting.FLIGHT || track.velocityMps(i) == 0;
        int moving = fromRest ? track.direction(i) : (int) Math.signum(track.velocityMps(i));
        states.add(
            new State(
                uav,
                i,
                scale.segments(track.positionM(i)),
                before ? track.direction(i - 1) : moving));
      }
    }
    return states;
  }

  /** The engine's UAVs meet only at one point, so each chain that has met moves to its mean. */
  private static List<BigFraction> mergeMeetings(List<State> states, PatrolPlan plan) {
    List<BigFraction> positions = new ArrayList<>();

    int first = 0;
    for (int next = 1; next <= states.size(); next++) {
      if (next < states.size() && together(states.get(next - 1), states.get(next), plan)) {
        continue;
      }
      double mean =
          states.subList(first, next).stream().mapToDouble(State::position).average().orElseThrow();
      positions.addAll(
          Collections.nCopies(next - first, exact(Math.max(0, Math.min(states.size(), mean)))));
      first = next;
    }
    return positions;
  }

  private static boolean together(State left, State right, PatrolPlan plan) {
    double gapM = Math.abs(right.position() - left.position()) * plan.mission().segmentM();
    boolean atTheStart = left.uav().track().timeS(left.tick()) <= 0;
    return (atTheStart && gapM <= plan.mission().proximity().rangeM())
        || (gapM <= (atTheStart ? 1 : 2) * plan.reachM() && (hasMet(left, 1) || hasMet(right, -1)));
  }

  private static boolean hasMet(State state, int side) {
    Track track = state.uav().track();
    for (int i = state.tick(); state.direction() == side && i >= 0; i--) {
      if (i < state.tick() && (track.turns(i) || !track.patrolling(i))) {
        return false;
      }
      if (track.pin(i, side) || track.peer(i, side)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable EngineRun underB(List<State> states, Scale scale) {
    // The engine knows its UAVs by place, not by number.
    List<State> ordered =
        states.stream().sorted(Comparator.comparingDouble(State::position)).toList();
    List<Member> members = new ArrayList<>();
    for (State state : ordered) {
      Estimate belief = state.uav().beliefAt(scale.fromS + 1e-6);
      if (belief == null) {
        return null;
      }
      BigFraction here = exact(state.position());
      members.add(
          new Member(
              members.size(),
              new Uav(here, state.direction()),
              new dpss.ground.reference.Estimate(
                  here.subtract(exact(scale.segments(belief.leftEndM()))),
                  belief.leftCount(),
                  exact(scale.segments(belief.rightEndM())).subtract(here),
                  belief.rightCount())));
    }
    Scenario scenario =
        new Scenario(BigFraction.ZERO, BigFraction.of(members.size()), members, List.of());
    Outcome outcome = EngineB.run(scenario, scale.duration());
    List<Judgement.ReferenceTrack> tracks = new ArrayList<>();
    for (Member member : members) {
      tracks.add(
          scale.track(
              ordered.get(member.id()), member.id(), member.uav().location(), outcome.flips()));
    }
    BigFraction convergedAt = outcome.stretches().get(0).convergedAt();
    return new EngineRun(
        scale.fromS, convergedAt == null ? null : scale.seconds(convergedAt), tracks);
  }

  private static BigFraction exact(double value) {
    return BigFraction.of(Math.round(value * GRID), GRID);
  }

  /** Between the engine's units, a segment and the time to fly it, and metres and seconds. */
  private record Scale(Mission mission, FleetPeriod period, double fromS) {
    double segmentM() {
      return period.stretch().lengthM() / Math.max(1, period.uavs().size());
    }

    double segments(double positionM) {
      return (positionM - period.stretch().fromM()) / segmentM();
    }

    double metres(BigFraction position) {
      return period.stretch().fromM() + position.doubleValue() * segmentM();
    }

    double seconds(BigFraction time) {
      return fromS + time.doubleValue() * segmentM() / mission.fleet().speedMps();
    }

    BigFraction duration() {
      return exact(Math.max(0, period.toS() - fromS) * mission.fleet().speedMps() / segmentM());
    }

    Judgement.ReferenceTrack track(State state, int rank, BigFraction start, List<Flip> flips) {
      List<Timed<Double>> points = new ArrayList<>(List.of(new Timed<>(fromS, metres(start))));
      int direction = state.direction();
      for (Flip flip : flips) {
        if (flip.uav() == rank) {
          points.add(new Timed<>(seconds(flip.time()), metres(flip.position())));
          direction = -direction;
        }
      }
      Timed<Double> last = points.get(points.size() - 1);
      double restM = direction * mission.fleet().speedMps() * (period.toS() - last.timeS());
      points.add(new Timed<>(period.toS(), last.value() + restM));
      return new Judgement.ReferenceTrack(state.uav().uav(), points);
    }
  }
}

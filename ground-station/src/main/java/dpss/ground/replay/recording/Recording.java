package dpss.ground.replay.recording;

import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One flight. The patrol starts when the last UAV of the fleet begins to patrol.
 *
 * @param uavs those that left a log, in the order of their numbers
 * @param stretches the patrolled stretch each time that an operator moved an end
 * @param notes what the operators wrote down
 * @param problems what is missing, damaged or left out, a sentence each
 * @param faults those that a bench caused, timed as in a mission file; none in the field
 */
public record Recording(
    PatrolPlan plan,
    List<UavRecording> uavs,
    List<Timed<Span>> stretches,
    List<Timed<String>> notes,
    List<String> problems,
    Clocks clocks,
    List<Fault> faults) {

  /** Of a simulated run whose faults took every UAV away before its first tick. */
  public static Recording empty(PatrolPlan plan) {
    return new Recording(
        plan,
        List.of(),
        List.of(),
        List.of(),
        List.of("No UAV left a log."),
        new Clocks("the simulation's clock", 0, null),
        plan.mission().simulation().faults());
  }

  /** The same flight, in which the bench caused {@code caused}. */
  public Recording withFaults(List<Fault> caused) {
    return new Recording(plan, uavs, stretches, notes, problems, clocks, List.copyOf(caused));
  }

  public Mission mission() {
    return plan.mission();
  }

  public boolean hasLogOf(int number) {
    return uavs.stream().anyMatch(uav -> uav.uav() == number);
  }

  /** The UAV of that number, which must have left a log. */
  public UavRecording uav(int number) {
    return uavs.stream().filter(uav -> uav.uav() == number).findFirst().orElseThrow();
  }

  /**
   * How the UAVs' clocks were lined up.
   *
   * @param method for people: "the simulation's clock", "GPS time"
   * @param uncertaintyS how far two UAVs' times may be off against each other
   * @param start when the patrol started, if any clock can be trusted to say
   */
  public record Clocks(String method, double uncertaintyS, @Nullable Instant start) {}
}

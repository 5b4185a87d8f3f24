package dpss.ground.station.command;

import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Status;
import dpss.onboard.port.radio.DutyReport;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The latest status of each program that has been heard, on the ground station's clock. */
public final class Roster {
  /** Statuses come once a second; two may be lost before a UAV counts as silent. */
  public static final double SILENT_AFTER_S = 2.5;

  private static final int MAX_PROGRAMS_PER_NUMBER = 4;

  private final Mission mission;
  private final SortedMap<Integer, List<Sighting>> heard = new TreeMap<>();

  /**
   * A status and when it came; {@code firstS} is when that start of the program was first heard.
   */
  public record Sighting(Status status, double timeS, double firstS) {
    public boolean onGround() {
      Stage stage = status.stage();
      return stage == Stage.PREFLIGHT || stage == Stage.WAITING || stage == Stage.LANDED;
    }

    /** For how long the crew's word that it may take off by itself still held; 0 without one. */
    public double wordS() {
      DutyReport duty = status.duty();
      return duty != null && onGround() ? Math.max(0, duty.leavesInS()) : 0;
    }

    /** The place in the rule that it holds or is making for; null if it reports none. */
    public @Nullable Integer place() {
      DutyReport duty = status.duty();
      return duty == null || duty.place() < 0 ? null : Integer.valueOf(duty.place());
    }
  }

  public Roster(Mission mission) {
    this.mission = mission;
  }

  public Mission mission() {
    return mission;
  }

  public void hear(Status status, double nowS) {
    if (status.uav() < 0 || status.uav() >= 2 * Fleet.MAX_UAVS) {
      return;
    }
    List<Sighting> programs = heard.computeIfAbsent(status.uav(), uav -> new ArrayList<>());
    Optional<Sighting> before =
        programs.stream().filter(one -> one.status().bootId().equals(status.bootId())).findFirst();
    before.ifPresent(programs::remove);
    programs.add(new Sighting(status, nowS, before.map(Sighting::firstS).orElse(nowS)));
    if (programs.size() > MAX_PROGRAMS_PER_NUMBER) {
      programs.remove(0);
    }
  }

  /** The fleet's numbers, those of its reliefs, and any other that has been heard. */
  public NavigableSet<Integer> numbers() {
    NavigableSet<Integer> numbers = new TreeSet<>(heard.keySet());
    int reliefs = mission.hasReliefs() ? mission.fleet().spares() : 0;
    IntStream.range(0, mission.fleet().uavs() + reliefs).forEach(numbers::add);
    return numbers;
  }

  public @Nullable Sighting latest(int uav) {
    List<Sighting> programs = heard.get(uav);
    return programs == null ? null : programs.get(programs.size() - 1);
  }

  /** The programs with that number that are not silent. */
  public List<Sighting> live(int uav, double nowS) {
    return heard.getOrDefault(uav, List.of()).stream()
        .filter(one -> nowS - one.timeS() <= SILENT_AFTER_S)
        .toList();
  }

  /** Why that UAV must not be started or told ready; null if nothing is known against it. */
  public @Nullable String objection(int uav, double nowS) {
    List<Sighting> live = live(uav, nowS);
    if (live.isEmpty()) {
      return "UAV " + uav + (heard.containsKey(uav) ? " is silent." : " has not been heard.");
    }
    // After a restart the old program is heard no more; a twin is.
    double newestS = live.stream().mapToDouble(Sighting::firstS).max().orElseThrow();
    if (live.stream().filter(one -> one.timeS() >= newestS).count() > 1) {
      return "Two UAVs have the number " + uav + ". Give each its own.";
    }
    boolean sameMission =
        live.get(live.size() - 1).status().fingerprint().equals(mission.fingerprint());
    return sameMission
        ? null
        : "UAV " + uav + " has a different mission. Copy the mission file to it again.";
  }
}

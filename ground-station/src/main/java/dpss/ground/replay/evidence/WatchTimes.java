package dpss.ground.replay.evidence;

import dpss.ground.replay.recording.Duty;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Timed;
import dpss.ground.replay.recording.Track;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Setting;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Event;
import dpss.onboard.port.log.Stage;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * When a watch began and ended, in seconds from the start of the patrol.
 *
 * @param startS the start command, which comes before the patrol in a flight
 * @param endS infinite if neither a command nor a battery ended it
 * @param faultsFromS from when the times of faults count: the start command of a whole flight
 * @param byBattery whether a sound battery ended it, so that no longer watch could be flown
 */
public record WatchTimes(double startS, double endS, boolean byBattery, double faultsFromS) {
  /** The kinds of event with which a battery turns an aircraft home. */
  private static final Set<String> SPENT = Set.of("low-battery", "flight-time");

  static WatchTimes of(Recording flown) {
    if (flown.plan().setting() == Setting.SIMULATION) {
      return new WatchTimes(0, Double.POSITIVE_INFINITY, false, 0);
    }
    double startS =
        Math.min(0, flown.uavs().stream().mapToDouble(WatchTimes::startS).min().orElse(0));
    double faultsFromS = flown.mission().wholeFlight() ? startS : 0;
    double calledS = Double.POSITIVE_INFINITY;
    double spentS = Double.POSITIVE_INFINITY;
    for (UavRecording uav : flown.uavs()) {
      for (Timed<Order> taken : uav.control().orders()) {
        if (callsAllBack(taken.value()) && taken.timeS() > startS) {
          calledS = Math.min(calledS, taken.timeS());
        }
      }
      // A log that holds no commands keeps the end that release 1 gave it: when the UAVs left.
      if (uav.control().ticks() > 0 || flown.mission().wholeFlight()) {
        spentS = Math.min(spentS, spentS(uav, flown.faults(), startS, faultsFromS));
      }
    }
    boolean byBattery =
        flown.mission().numbers() == flown.mission().fleet().uavs() && spentS < calledS;
    return new WatchTimes(startS, byBattery ? spentS : calledS, byBattery, faultsFromS);
  }

  /**
   * Whether the last aircraft left the patrol with neither a command nor a sound battery to send it
   * home. The watch then went on without it. Logs that hold no commands cannot tell.
   */
  boolean deserted(Recording flown) {

    if (Double.isFinite(endS)
        || flown.uavs().stream().allMatch(uav -> uav.control().ticks() == 0)) {
      return false;
    }
    Optional<Duty> last = Duty.of(flown).stream().max(Comparator.comparingDouble(Duty::toS));
    if (last.isEmpty()) {
      return true;
    }
    UavRecording uav = flown.uav(last.get().aircraft());
    double sinceS = last.get().fromS();
    return Double.isInfinite(spentS(uav, flown.faults(), sinceS, faultsFromS))
        && uav.control().orders().stream()
            .noneMatch(taken -> taken.timeS() > sinceS && sendsHome(taken.value()));
  }

  /** A fault of the bench on the patrol's clock. */
  public Fault onPatrolClock(Fault fault) {
    return Faults.between(fault, faultsFromS + fault.atS(), faultsFromS + fault.untilS());
  }

  private static boolean callsAllBack(Order order) {
    return order.uav() == null && sendsHome(order);
  }

  private static boolean sendsHome(Order order) {
    return order.verb() == Order.Verb.RETURN || order.verb() == Order.Verb.LAND;
  }

  private static double startS(UavRecording uav) {
    for (Timed<Order> taken : uav.control().orders()) {
      if (taken.value().verb() == Order.Verb.START) {
        return taken.timeS();
      }
    }
    Track track = uav.track();
    for (int i = 0; i < track.size(); i++) {
      if (track.airborne(i) || track.stage(i) == Stage.TAKING_OFF) {
        return track.timeS(i);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** When its battery turned it home; infinite if it never did, or a fault had struck it. */
  private static double spentS(
      UavRecording uav, List<Fault> faults, double startS, double faultsFromS) {
    for (Timed<Event> event : uav.events()) {
      if (SPENT.contains(event.value().kind()) && event.timeS() > startS) {
        boolean sound =
            faults.stream()
                .filter(
                    fault -> fault.uav() == uav.uav() && faultsFromS + fault.atS() <= event.timeS())
                .noneMatch(
                    fault ->
                        fault.kind() == Fault.Kind.LOW_BATTERY
                            || fault.kind() == Fault.Kind.WEAK_BATTERY);
        return sound ? event.timeS() : Double.POSITIVE_INFINITY;
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}

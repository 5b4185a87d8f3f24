package dpss.onboard.flight;

import static java.util.Objects.requireNonNull;

import dpss.onboard.mission.Mission;
import dpss.onboard.port.radio.DutyReport;
import dpss.onboard.port.radio.DutyReport.Duty;
import dpss.onboard.route.Routes;
import dpss.onboard.route.ShiftPlan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whom a spare relieves, and when it takes off. Every spare works this out for itself from the
 * others' reports, so no ground station is needed.
 *
 * <p>Reliefs are due in the order of the batteries. As the spares can only make one relief in a
 * given time, each is brought forward until the later ones fit, which also staggers the first
 * sorties.
 */
final class ReliefSchedule {
  /** Each ready spare waits this long for those before it, so that a silent one holds nobody up. */
  private static final double TURN_S = 3;

  /** A place counts as empty only after this long, as a start reaches some aircraft late. */
  private static final double EMPTY_S = 5;

  /** A relief must bring at least this much more time than the holder has left. */
  private static final double WORTHWHILE_S = 60;

  /** Two batteries that differ by less are taken to be equal. */
  private static final double EQUAL_S = 20;

  /** Of two aircraft in one place, one has left by then unless it has not heard the other. */
  private static final double DOUBLED_S = 10;

  private static final double FRESH_S = 8;

  private final Mission mission;
  private final ShiftPlan shift;
  private final int uav;

  /** How often the spares can make a relief. */
  private final double apartS;

  private final double extraDescentS;

  /** A place, and the aircraft that will keep it longest; null if none is on it or on the way. */
  private record Need(int place, @Nullable DutyReport keeper) {
    double leftS() {
      return keeper == null ? Double.NEGATIVE_INFINITY : keeper.leftS();
    }
  }

  ReliefSchedule(Routes routes, int uav) {
    this.uav = uav;
    mission = routes.plan().mission();
    shift = ShiftPlan.of(routes);
    extraDescentS = ShiftPlan.extraDescentS(mission, uav);
    // Spares beyond those that are needed are not counted on, as they are there for a loss.
    apartS = shift.cycleS() / Math.min(mission.fleet().spares(), shift.sparesNeeded());
  }

  ShiftPlan.Place place(int place) {
    return shift.places().get(place);
  }

  /** When the battery may turn an aircraft home from that place. */
  double leavesInS(Sortie sortie) {
    Energy energy = sortie.energy();
    double homeS = Math.max(energy.homeS(), place(sortie.place()).longestHomeS() + extraDescentS);
    return Math.min(energy.batteryLeftS(mission, homeS), energy.timeLeftS(mission, homeS));
  }

  /** A spare's standby after a second with these reports. */
  Standby after(Standby before, List<DutyReport> fleet) {
    boolean begun =
        before.shiftBegun() || fleet.stream().anyMatch(report -> fresh(report) && inTheAir(report));
    boolean due = begun && before.wordS() > 0 && slackS(needs(fleet, before.listenedS())) <= 0;
    return new Standby(
        Math.max(0, before.wordS() - 1),
        begun,
        before.listenedS() + 1,
        due ? before.dueS() + 1 : 0);
  }

  /** The place for which this spare is to take off now; null if it is to wait. */
  @Nullable Integer due(Standby standby, List<DutyReport> fleet, double chargePercent) {
    if (standby.dueS() == 0) {
      return null;
    }
    Need first = needs(fleet, standby.listenedS()).get(0);
    long before =
        fleet.stream()
            .filter(other -> other.duty() == Duty.READY && fresh(other))
            .filter(
                other ->
                    Math.abs(other.leftS() - standby.wordS()) > TURN_S
                        ? other.leftS() < standby.wordS()
                        : other.uav() < uav)
            .count();
    boolean empty = first.keeper() == null;
    double ownS =
        shift.sortieS()
            * (chargePercent - mission.flight().reservePercent())
            / (100 - mission.flight().reservePercent());
    boolean worthwhile =
        empty
            || (requireNonNull(first.keeper()).duty() == Duty.ON_DUTY
                && ownS - ShiftPlan.HOME_MARGIN * place(first.place()).longestHomeS()
                    > first.leftS() + WORTHWHILE_S);
    return worthwhile && standby.dueS() > TURN_S * before + (empty ? EMPTY_S : 0)
        ? Integer.valueOf(first.place())
        : null;
  }

  /** The place that needs an aircraft most; null if each has one that is new or on its way. */
  @Nullable Integer neediest(List<DutyReport> fleet, double listenedS) {
    Need first = needs(fleet, listenedS).get(0);
    return first.keeper() == null || first.keeper().duty() == Duty.ON_DUTY
        ? Integer.valueOf(first.place())
        : null;
  }

  /** Whether another aircraft has a better claim to the place that this relief is making for. */
  boolean forestalled(Sortie sortie, List<DutyReport> fleet) {
    double ownS = leavesInS(sortie);
    return fleet.stream()
        .filter(other -> other.place() == sortie.place() && fresh(other))
        .anyMatch(other -> outranks(other, ownS));
  }

  /**
   * Of two reliefs the lower number goes on. Any other aircraft must have about as long to stay.
   */
  private boolean outranks(DutyReport other, double ownS) {
    return other.duty() == Duty.RELIEVING ? other.uav() < uav : other.leftS() > ownS - EQUAL_S;
  }

  /** The latest report of another aircraft on duty in that place, if it may still be there. */
  @Nullable DutyReport holder(int place, List<DutyReport> fleet) {
    return fleet.stream()
        .filter(report -> report.duty() == Duty.ON_DUTY && keeps(report, place))
        .min(Comparator.comparingDouble(DutyReport::ageS))
        .orElse(null);
  }

  /**
   * Whether to leave the place to {@code other}. The fuller battery stays. Near a tie the higher
   * number goes, and the lower one only when that has not happened, so that both never leave.
   */
  boolean relieved(Sortie sortie, DutyReport other, double doubledS) {
    double longerS = other.leftS() - leavesInS(sortie);
    if (other.uav() < uav) {
      return longerS > -EQUAL_S;
    }
    return longerS > WORTHWHILE_S || (longerS > 0 && doubledS > DOUBLED_S);
  }

  private List<Need> needs(List<DutyReport> fleet, double listenedS) {
    boolean knowsAll = fleet.size() >= mission.numbers() - 1;
    List<Need> needs = new ArrayList<>();
    for (int number = 0; number < mission.fleet().uavs(); number++) {
      int place = number;
      DutyReport keeper =
          fleet.stream()
              .filter(report -> keeps(report, place))
              .max(Comparator.comparingDouble(DutyReport::leftS))
              .orElse(null);
      if (keeper == null && !knowsAll && listenedS < place(place).silenceS()) {
        // Its holder may be one of those that have not been heard of since the program started.
        keeper = new DutyReport(place, Duty.DEPLOYING, place, shift.sortieS(), 0, 1, 0);
      }
      needs.add(new Need(place, keeper));
    }
    needs.sort(
        Comparator.comparingDouble(need -> need.leftS() - place(need.place()).longestOutS()));
    return needs;
  }

  private boolean keeps(DutyReport report, int place) {
    ShiftPlan.Place times = place(place);
    boolean outOfRange = times.beyondRadio() && report.duty() != Duty.ON_DUTY;
    return report.place() == place
        && report.ageS() < times.silenceS() + (outOfRange ? times.longestOutS() : 0);
  }

  /** How long the first relief can wait. */
  private double slackS(List<Need> needs) {
    double slackS = Double.POSITIVE_INFINITY;
    for (int turn = 0; turn < needs.size(); turn++) {
      Need need = needs.get(turn);
      slackS =
          Math.min(
              slackS,
              need.leftS() - place(need.place()).longestOutS() - ShiftPlan.EARLY_S - turn * apartS);
    }
    return slackS;
  }

  /** Whether the report is new enough to say what its aircraft does now. */
  static boolean fresh(DutyReport report) {
    return report.ageS() < FRESH_S;
  }

  private static boolean inTheAir(DutyReport report) {
    return report.duty() != Duty.GROUNDED && report.duty() != Duty.READY;
  }
}

package dpss.ground.station.monitor;

import static java.util.Objects.requireNonNull;

import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.radio.DutyReport.Duty;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One place in the rule of Algorithm A, and who mans it.
 *
 * @param holder the aircraft on duty there; a silent one counts until its battery must have turned
 *     it home
 * @param incoming the aircraft that is heard on its way there
 */
record Manning(int place, @Nullable FleetMember holder, @Nullable FleetMember incoming) {
  /** How well a place is watched. */
  enum State {
    HELD,
    /** Its holder hovers. */
    PAUSED,
    /** Its holder is silent: lost, or only out of the broker's reach. */
    UNHEARD,
    /** It has no holder, and an aircraft is on its way. */
    FILLING,
    EMPTY
  }

  /** None under Algorithm B, where the UAVs share the perimeter as they find each other. */
  static List<Manning> of(Mission mission, List<FleetMember> fleet) {
    int places = mission.fleet().algorithm() == Fleet.Algorithm.A ? mission.fleet().uavs() : 0;
    return IntStream.range(0, places).mapToObj(place -> at(place, fleet)).toList();
  }

  private static Manning at(int place, List<FleetMember> fleet) {
    List<FleetMember> claimants = fleet.stream().filter(one -> one.place() == place).toList();
    // One that fell silent on its way out may well have arrived since.
    FleetMember holder =
        claimants.stream()
            .filter(one -> one.silent() ? one.leavesInS() > 0 : one.duty() == Duty.ON_DUTY)
            .max(
                Comparator.comparing((FleetMember one) -> !one.silent())
                    .thenComparingDouble(FleetMember::leavesInS))
            .orElse(null);
    FleetMember incoming =
        claimants.stream()
            .filter(one -> !one.silent() && one.duty() != Duty.ON_DUTY)
            .findFirst()
            .orElse(null);
    return new Manning(place, holder, incoming);
  }

  State state() {
    if (holder == null) {
      return incoming == null ? State.EMPTY : State.FILLING;
    }
    if (holder.silent()) {
      return State.UNHEARD;
    }
    return holder.is(Activity.ON_PATROL) ? State.HELD : State.PAUSED;
  }

  Briefing.Place describe() {
    String coming = incoming == null ? "" : incoming.name() + " is on its way";
    String remark =
        switch (state()) {
          case HELD -> {
            double leavesInS = requireNonNull(holder).leavesInS();
            yield incoming != null || Double.isInfinite(leavesInS)
                ? coming
                : Wording.duration(leavesInS) + " left";
          }
          case PAUSED -> "on hold";
          case UNHEARD -> incoming == null ? "not heard" : "not heard; " + coming;
          case FILLING -> coming;
          case EMPTY -> "empty";
        };
    return new Briefing.Place(place, state(), holder == null ? null : holder.uav(), remark);
  }
}

package dpss.ground.replay.evidence;

import dpss.ground.replay.Moment;
import dpss.ground.replay.Tolerances;
import dpss.ground.replay.WaitLimit;
import dpss.ground.replay.recording.Interval;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Gives every moment of a watch a finite limit on waits. */
final class WaitLimits {
  private static final String BEFORE_OWN_LIMIT =
      "for a wait that began before the mission's revisit_s applied";

  private final Mission mission;
  private final List<Interval> stops;
  private final List<WaitLimit> limits = new ArrayList<>();

  private WaitLimits(Mission mission, List<Interval> stops) {
    this.mission = mission;
    this.stops = stops;
  }

  /** In order of time, and without a gap. The mission's own limit holds from {@code ownFromS}. */
  static List<WaitLimit> of(
      List<Settling> settlings, List<Interval> stops, double startS, double ownFromS) {
    Settling first = settlings.get(0);
    Mission mission = first.tolerances().plan().mission();
    WaitLimits derived = new WaitLimits(mission, stops);
    if (startS < 0) {
      double deployedS = first.tolerances().deployingLimitS();
      derived.add(startS, 0, mission.stretch(), deployedS, "while the fleet flies out");
    }
    settlings.forEach(derived::derive);
    Double ownS = mission.limits().revisitS();
    if (ownS == null) {
      return derived.limits;
    }
    List<WaitLimit> limits = new ArrayList<>();
    for (WaitLimit limit : derived.limits) {
      double switchS = Math.max(limit.fromS(), Math.min(limit.toS(), ownFromS));
      double earlyS = Math.max(ownS, limit.limitS());
      limits.add(new WaitLimit(limit.fromS(), switchS, limit.stretch(), earlyS, BEFORE_OWN_LIMIT));
      limits.add(
          new WaitLimit(switchS, limit.toS(), limit.stretch(), ownS, "by the mission's revisit_s"));
    }
    limits.removeIf(limit -> limit.toS() <= limit.fromS());
    return limits;
  }

  /**
   * When the fleet had spread out after its start. A fault can put that off, but never beyond the
   * time that the start alone may take.
   */
  static double spreadOutS(Mission mission, List<Settling> settlings) {
    Settling first = settlings.get(0);
    double legS = first.tolerances().slowestRoundS() / 2;
    // Being inside for less than a leg before the first change may have been chance.
    boolean wasInside =
        first.steadyFromS() == 0 || first.steadyFromS() + legS < first.period().toS();
    if (first.period().canConverge(mission) && wasInside) {
      return first.steadyFromS();
    }
    if (mission.numbers() == 1) {
      return 0;
    }
    double insideS = 0;
    for (Settling settling : settlings) {
      // A fleet that stays in its segments through a fault had spread out before it.
      boolean hasSegments =
          mission.fleet().algorithm() == Fleet.Algorithm.A && settling.period().lost(mission) == 0;
      Moment outside = settling.lastOutside();
      if (!hasSegments) {
        insideS = settling.endsSteady() ? settling.steadyFromS() : settling.period().toS();
      } else if (outside != null) {
        insideS = Math.min(outside.timeS(), settling.steadyFromS());
      }
      if (settling.endsSteady()) {
        return Math.min(first.limitS(), insideS);
      }
    }
    return first.limitS();
  }

  private void derive(Settling settling) {
    FleetPeriod period = settling.period();
    Tolerances tolerances = settling.tolerances();
    int missing = period.missing(mission);
    double stoppedS = stoppedS(settling);
    String extra = stoppedS == 0 ? "" : Text.format(", with %.0f s for a stop", stoppedS);
    double steadyS = tolerances.revisitLimitS(missing);
    add(
        period.fromS(),
        settling.steadyFromS(),
        period.stretch(),
        tolerances.unsettledRevisitLimitS(missing) + stoppedS,
        "while the fleet settles" + extra);
    add(
        settling.steadyFromS(),
        period.toS(),
        period.stretch(),
        missing == 0 ? steadyS : steadyS + stoppedS,
        missing == 0
            ? "for a settled fleet"
            : "for a fleet without " + Text.count(missing, "UAV") + extra);
  }

  /** How long UAVs stood still in short stops whose delay may still be crossing the fleet. */
  private double stoppedS(Settling settling) {
    double fromS = settling.period().fromS();
    double longestS = settling.tolerances().longestStopS();
    double totalS =
        stops.stream()
            .filter(stop -> stop.lengthS() <= longestS)
            .filter(stop -> stop.fromS() <= fromS && fromS < stop.toS() + settling.limitS())
            .mapToDouble(Interval::lengthS)
            .sum();
    return Math.min(2 * longestS, totalS);
  }

  private void add(double fromS, double toS, Span stretch, double longestS, String reason) {
    if (fromS < toS) {
      limits.add(new WaitLimit(fromS, toS, stretch, longestS, reason));
    }
  }
}

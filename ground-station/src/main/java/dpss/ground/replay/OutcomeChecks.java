package dpss.ground.replay;

import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.support.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether the fleet converged in time, and then kept every point visited. */
final class OutcomeChecks {
  private static final String CONVERGENCE = "convergence";
  private static final String REVISIT = "revisit";

  private final Mission mission;
  private final List<Settling> settlings;
  private final Coverage coverage;

  OutcomeChecks(Mission mission, List<Settling> settlings, Coverage coverage) {
    this.mission = mission;
    this.settlings = settlings;
    this.coverage = coverage;
  }

  /** The last of the eras in which every UAV has a segment and nothing is impaired. */
  private @Nullable Settling deciding() {
    List<Settling> judged = settlings.stream().filter(this::hasSegments).toList();
    return judged.isEmpty() ? null : judged.get(judged.size() - 1);
  }

  private boolean hasSegments(Settling settling) {
    return !settling.era().impaired() && !settling.era().segments(mission).isEmpty();
  }

  /** The last time at which a UAV was outside its segment, if the fleet then stayed converged. */
  @Nullable Double convergedS() {
    Settling deciding = deciding();
    if (deciding == null || deciding.settledS() == null) {
      return null;
    }
    double convergedS = 0;
    for (Settling settling : settlings.subList(0, settlings.indexOf(deciding) + 1)) {
      if (settling.era().segments(mission).isEmpty()) {
        convergedS = settling.era().toS();
      } else if (settling.lastOutside() != null) {
        convergedS = settling.lastOutside().timeS();
      }
    }
    return convergedS;
  }

  /** From when on the headline revisit time is measured; null if the fleet never settled. */
  @Nullable Double steadyS() {
    Settling deciding = deciding();
    Double convergedS = convergedS();
    if (deciding == null || convergedS == null) {
      return last().steadyS();
    }
    boolean learns = deciding.consensusS() != null;
    return learns ? deciding.steadyS() : convergedS;
  }

  Check convergence() {
    for (Settling settling : settlings) {
      Check late = hasSegments(settling) ? lateness(settling) : null;
      if (late != null) {
        return late;
      }
    }
    Settling deciding = deciding();
    if (deciding == null || (deciding.settledS() == null && !deciding.equals(last()))) {
      return Check.skipped(CONVERGENCE, "A fault that lasts came before the fleet could converge.");
    }
    Tolerances tolerances = deciding.tolerances();
    if (tolerances.uavs() > 1 && tolerances.marginM() >= tolerances.segmentM()) {
      return Check.inconclusive(
          CONVERGENCE,
          Text.format(
              "These vehicles need a margin of %.0f m, more than a segment of %.0f m. Fly fewer UAVs, or slower.",
              tolerances.marginM(), tolerances.segmentM()));
    }
    if (deciding.settledS() == null) {
      return Check.inconclusive(
          CONVERGENCE,
          Text.format(
              "The patrol is too short to tell: it ended at %.0f s, and may need until %.0f s.",
              deciding.era().toS(),
              deciding.era().fromS() + deciding.limitS() + tolerances.timeToTellS()));
    }
    return Check.pass(
        CONVERGENCE,
        Text.format(
            "Every UAV kept within %.1f m of its own segment from %.1f s after %s on; the limit is %.1f s.",
            tolerances.marginM(),
            deciding.settledS() - deciding.era().fromS(),
            since(deciding),
            deciding.limitS()));
  }

  private @Nullable Check lateness(Settling settling) {
    FleetPeriod era = settling.era();
    Moment outside = settling.lastOutside();
    double dueS = era.fromS() + settling.limitS();
    if (outside != null && outside.timeS() > dueS) {
      return Check.fail(
          CONVERGENCE,
          Text.format(
              "%s, was still more than %.1f m outside its segment; the limit is %.1f s after %s.",
              outside.describe(),
              settling.tolerances().marginM(),
              settling.limitS(),
              since(settling)));
    }
    boolean learns = mission.fleet().algorithm() == Fleet.Algorithm.B;
    if (learns
        && settling.consensusS() == null
        && era.toS() > dueS + settling.tolerances().timeToTellS()) {
      return Check.fail(
          CONVERGENCE,
          Text.format(
              "The UAVs' estimates were still wrong at %.1f s, long after %s.",
              era.toS(), since(settling)));
    }
    return null;
  }

  /** A wait that is too long proves nothing unless the logs are {@code whole}. */
  Check revisit(boolean whole) {
    Check result = Check.inconclusive(REVISIT, "The fleet was not seen to settle for long enough.");
    double worstShare = -1;
    for (Settling settling : settlings) {
      FleetPeriod era = settling.era();
      Double fromS = judgedFromS(settling);
      if (fromS == null) {
        continue;
      }
      double limitS = settling.tolerances().revisitLimitS(era.lost(mission));
      Coverage.Wait wait = coverage.longest(era.stretch(), fromS, era.toS());
      if (wait.lengthS() > limitS) {
        return tooLong(wait, limitS, whole);
      }
      boolean longEnough =
          era.toS() - fromS >= Math.min(limitS, settling.tolerances().timeToTellS());
      if (longEnough && wait.lengthS() / limitS > worstShare) {
        worstShare = wait.lengthS() / limitS;
        result =
            Check.pass(
                REVISIT,
                Text.format(
                    "%s, no point waited longer than %.1f s for a visit; the limit is %.1f s.",
                    whileSettled(settling), wait.lengthS(), limitS));
      } else if (!longEnough && settling.equals(last())) {
        return Check.inconclusive(
            REVISIT, "The patrol ended too soon after " + since(settling) + " to tell.");
      }
    }
    return result;
  }

  /** Each era has its own limit, so a figure must say which era it speaks of. */
  private String whileSettled(Settling settling) {
    FleetPeriod era = settling.era();
    String after = era.fromS() > 0 ? " after " + since(settling) : "";
    String until = settling.equals(last()) ? "" : Text.format(", and until %.0f s", era.toS());
    return "Once settled" + after + until;
  }

  /**
   * Where a UAV is lost or impaired for good, waits count once the rest have had time to settle.
   */
  private @Nullable Double judgedFromS(Settling settling) {
    FleetPeriod era = settling.era();
    if (hasSegments(settling)) {
      return settling.steadyS();
    }
    if (era.impaired() && mission.limits().revisitS() == null) {
      return null;
    }
    int index = settlings.indexOf(settling);
    boolean wasSettled = index > 0 && settlings.get(index - 1).settledS() != null;
    return wasSettled ? era.fromS() : Math.min(era.toS(), era.fromS() + settling.limitS());
  }

  private static Check tooLong(Coverage.Wait wait, double limitS, boolean whole) {
    String detail =
        Text.format(
            "The point %.0f m along the perimeter waited %.1f s for a visit, until %.1f s; the limit is %.1f s.",
            wait.positionM(), wait.lengthS(), wait.untilS(), limitS);
    if (!whole) {
      return Check.inconclusive(
          REVISIT, detail + " A visit may be in the records that are missing.");
    }

    return Check.fail(REVISIT, detail);
  }

  private Settling last() {
    return settlings.get(settlings.size() - 1);
  }

  private static String since(Settling settling) {
    FleetPeriod era = settling.era();
    return era.fromS() == 0
        ? "the start"
        : Text.format("the change at %.0f s (%s)", era.fromS(), era.cause());
  }
}

package dpss.ground.cli;

import dpss.ground.replay.Check;
import dpss.ground.replay.Period;
import dpss.ground.replay.Verdict;
import dpss.onboard.support.text.Text;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A verdict for a terminal. */
final class VerdictText {
  private static final int MAX_CHANGES = 12;

  private VerdictText() {}

  static void print(Verdict verdict, PrintWriter out) {
    out.println(
        Text.format("%s  %s: %s", verdict.verdict(), verdict.mission(), verdict.headline()));
    printWatch(verdict, out);
    printRule(verdict, out);
    printFlight(verdict, out);
    if (verdict.clocks().uncertaintyS() > 0) {
      out.println(
          Text.format(
              "  clocks      the logs line up within %.3f s, by %s",
              verdict.clocks().uncertaintyS(), verdict.clocks().method()));
    }
    printChanges(verdict, out);
    for (Check check : verdict.checks()) {
      if (!check.passed()) {
        out.println(Text.format("  %s %s: %s", check.status(), check.name(), check.detail()));
      }
    }
    verdict.problems().forEach(problem -> out.println("  note: " + problem));
  }

  private static void printWatch(Verdict verdict, PrintWriter out) {
    out.println(
        verdict.firstCoverS() == null
            ? "  watch       some points were never visited"
            : Text.format(
                "  watch       every point visited after %s; from then on the longest wait was %s",
                seconds(verdict.firstCoverS()), seconds(verdict.longestWaitS())));
  }

  private static void printRule(Verdict verdict, PrintWriter out) {
    String begun =
        verdict.patrolStartS() == 0
            ? ""
            : Text.format(
                "; the times below count from its start at %.1f s", verdict.patrolStartS());
    out.println(
        Text.format(
            "  patrol      %s on %,.0f m for %,.0f s%s",
            Text.count(verdict.uavs(), "UAV"), verdict.perimeterM(), verdict.durationS(), begun));
    out.println(
        Text.format(
            "  converged   %s, with a margin of %.1f m (%sexact engine %s, paper's bound %s)",
            verdict.convergedS() == null ? "not seen" : "at " + seconds(verdict.convergedS()),
            verdict.marginM(),
            verdict.periods().size() > 1 ? "without faults: " : "",
            seconds(verdict.referenceConvergedS()),
            seconds(verdict.boundS())));
    if (verdict.maxRevisitS() != null) {
      out.println(
          Text.format(
              "  revisit     %s at most once converged%s",
              seconds(verdict.maxRevisitS()),
              verdict.steadyRevisitS() == null
                  ? ""
                  : ", " + seconds(verdict.steadyRevisitS()) + " once steady"));
    }
  }

  /** The first period is the one from the start. Each later one begins with a fault or a change. */
  private static void printChanges(Verdict verdict, PrintWriter out) {
    List<Period> changes = verdict.periods().stream().skip(1).toList();
    changes.stream().limit(MAX_CHANGES).forEach(period -> out.println(describe(period)));
    if (changes.size() > MAX_CHANGES) {
      out.println(
          Text.format("  and %,d more changes, in the report", changes.size() - MAX_CHANGES));
    }
  }

  private static void printFlight(Verdict verdict, PrintWriter out) {
    if (verdict.sorties() != null) {
      Double reserve = verdict.leastReservePercent();
      out.println(
          "  sorties     "
              + verdict.sorties()
              + (reserve == null
                  ? ""
                  : Text.format("; the emptiest battery at a landing had %.0f%%", reserve)));
    }
    if (verdict.leastClearanceM() != null && verdict.greatestHeightM() != null) {
      out.println(
          Text.format(
              "  heights     %.1f to %.1f m above the ground",
              verdict.leastClearanceM(), verdict.greatestHeightM()));
    }
    if (verdict.minSeparationM() != null) {
      out.println(Text.format("  separation  %.2f m at least", verdict.minSeparationM()));
    }
  }

  private static String describe(Period period) {
    String outcome =
        period.recoveryS() == null
            ? "not seen to settle"
            : "recovered in " + seconds(period.recoveryS());
    return Text.format(
        "  at %.0f s, %s: %s; longest wait meanwhile %s",
        period.fromS(),
        period.cause(),
        period.impaired() ? "impaired" : outcome,
        seconds(period.revisitMeanwhileS()));
  }

  static String seconds(@Nullable Double timeS) {
    return timeS == null ? "none" : Text.format("%.1f s", timeS);
  }
}

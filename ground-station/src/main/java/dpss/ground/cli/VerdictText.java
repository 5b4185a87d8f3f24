package dpss.ground.cli;

import dpss.ground.replay.Check;
import dpss.ground.replay.Period;
import dpss.ground.replay.Verdict;
import dpss.ground.sim.run.RunFolder;
import dpss.onboard.support.text.Text;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A verdict for a terminal. */
final class VerdictText {
  private static final int MAX_CHANGES = 12;

  private VerdictText() {}

  static void print(Verdict verdict, Path folder, PrintWriter out) {
    String begun =
        verdict.patrolStartS() == 0
            ? ""
            : Text.format("; its time 0 is %.1f s after the start command", verdict.patrolStartS());
    out.println(
        Text.format("%s  %s: %s", verdict.verdict(), verdict.mission(), verdict.headline()));
    out.println(
        Text.format(
            "  patrol      %s on %,.0f m for %,.0f s%s",
            Text.count(verdict.uavs(), "UAV"), verdict.perimeterM(), verdict.durationS(), begun));
    out.println(
        verdict.firstCoverS() == null
            ? "  watch       some points were never visited"
            : Text.format(
                "  watch       all visited after %s, then no wait over %s",
                seconds(verdict.firstCoverS()), seconds(verdict.longestWaitS())));
    out.println(
        Text.format(
            "  converged   %s (%sexact engine %s, paper's bound %s; margin %.1f m)",
            seconds(verdict.convergedS()),
            verdict.periods().size() > 1 ? "without faults: " : "",
            seconds(verdict.referenceConvergedS()),
            seconds(verdict.boundS()),
            verdict.marginM()));
    out.println(
        Text.format(
            "  revisit     %s (once steady %s)",
            seconds(verdict.maxRevisitS()), seconds(verdict.steadyRevisitS())));
    printFlight(verdict, out);
    Double separationM = verdict.minSeparationM();
    out.println(
        "  separation  " + (separationM == null ? "none" : Text.format("%.2f m", separationM)));
    if (verdict.clocks().uncertaintyS() > 0) {
      out.println(
          Text.format(
              "  clocks      within %.3f s, by %s",
              verdict.clocks().uncertaintyS(), verdict.clocks().method()));
    }
    verdict.periods().stream()
        .skip(1)
        .limit(MAX_CHANGES)
        .forEach(period -> out.println(describe(period)));
    if (verdict.periods().size() > 1 + MAX_CHANGES) {
      out.println(
          Text.format(
              "  and %,d more changes, in the report", verdict.periods().size() - 1 - MAX_CHANGES));
    }
    for (Check check : verdict.checks()) {
      if (!check.passed()) {
        out.println(Text.format("  %s %s: %s", check.status(), check.name(), check.detail()));
      }
    }
    verdict.problems().forEach(problem -> out.println("  note: " + problem));
    out.println("Report: " + folder.resolve(RunFolder.REPORT));
  }

  private static void printFlight(Verdict verdict, PrintWriter out) {
    if (verdict.sorties() != null) {
      Double reserve = verdict.leastReservePercent();
      out.println(
          "  sorties     "
              + verdict.sorties()
              + (reserve == null
                  ? ""
                  : Text.format(", least battery at a landing %.0f%%", reserve)));
    }
    if (verdict.leastClearanceM() != null && verdict.greatestHeightM() != null) {
      out.println(
          Text.format(
              "  heights     %.1f to %.1f m above the ground",
              verdict.leastClearanceM(), verdict.greatestHeightM()));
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

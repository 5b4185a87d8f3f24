package dpss.ground.cli;

import dpss.ground.sim.campaign.CampaignResult;
import dpss.ground.sim.campaign.FaultTally;
import dpss.ground.sim.campaign.Spread;
import dpss.ground.sim.campaign.Trial;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.support.text.Text;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** A campaign's result for a terminal. */
final class CampaignText {
  private CampaignText() {}

  static void print(CampaignResult result, Mission mission, PrintWriter out) {
    out.println(
        Text.format(
            "%s  %s: %s (seeds %d to %d, margin %.1f m)",
            result.verdict(),
            result.mission(),
            result.headline(),
            result.firstSeed(),
            result.firstSeed() + result.runs() - 1,
            result.marginM()));
    printFigures(result, mission, out);
    printFaults(result, out);
    for (CampaignResult.Kept kept : result.kept()) {
      out.println(
          Text.format("Kept %s (%s). Repeat: %s", kept.folder(), kept.why(), kept.command()));
    }
  }

  private static void printFigures(CampaignResult result, Mission mission, PrintWriter out) {
    out.println(Text.format("  %-26s %9s %9s %9s %9s", "", "least", "median", "95%", "most"));
    row(out, "first cover, s", result.firstCoverS());
    row(out, "longest wait after it, s", result.longestWaitS());
    row(out, "separation, m", result.separationM());
    row(out, "battery at landing, %", result.leastReservePercent());
    row(out, "least clearance, m", result.leastClearanceM());
    row(out, "greatest height, m", result.greatestHeightM());
    row(out, "converged, s", result.convergedS());
    if (mission.fleet().algorithm() == Fleet.Algorithm.B) {
      row(out, "after the last change, T", result.recoveryS(), result.crossingS());
      row(out, "  by the exact engine, T", result.referenceRecoveryS(), result.crossingS());
    } else if (mission.simulation().faults().isEmpty()
        && mission.simulation().randomFaults() == 0) {
      row(out, "  over the paper's bound", result.convergedS(), result.boundS());
    } else {
      row(out, "after the last fault, s", result.recoveryS());
    }
    row(out, "revisit, s", result.revisitS());
    row(out, "  over the ideal, 2S/v", result.revisitS(), result.idealRevisitS());
    row(out, "  the same, once steady", result.steadyRevisitS(), result.idealRevisitS());
    Trial slowest = result.slowestStart();
    if (slowest != null) {
      out.println(
          Text.format(
              "  From the slowest start: %s, converged %s.",
              Text.keyword(slowest.verdict()), VerdictText.seconds(slowest.convergedS())));
    }
  }

  private static void printFaults(CampaignResult result, PrintWriter out) {
    if (result.unsafe() == null) {
      return;
    }
    out.println(Text.format("  %-26s %9s %9s %9s", "fault", "runs", "passed", "unsafe"));
    for (FaultTally tally : result.byFault()) {
      out.println(
          Text.format(
              "  %-26s %9d %9d %9d", tally.kind(), tally.runs(), tally.passed(), tally.unsafe()));
    }
    for (CampaignResult.Unsafe run : result.unsafeRuns()) {
      String faults =
          run.faults().isEmpty()
              ? "no fault"
              : String.join(", ", run.faults().stream().map(Text::keyword).toList());
      out.println(
          Text.format(
              "Unsafe with %s, %s Repeat: %s",
              faults, run.breaches().get(0).describe(), run.command()));
    }
  }

  private static void row(PrintWriter out, String label, @Nullable Spread spread) {
    row(out, label, spread, 1);
  }

  /** Prints the figure in multiples of {@code unit}. One that no run has is left out. */
  private static void row(PrintWriter out, String label, @Nullable Spread spread, double unit) {
    if (spread != null) {
      out.println(
          Text.format(
              "  %-26s %9.2f %9.2f %9.2f %9.2f",
              label,
              spread.least() / unit,
              spread.median() / unit,
              spread.percentile95() / unit,
              spread.most() / unit));
    }
  }
}

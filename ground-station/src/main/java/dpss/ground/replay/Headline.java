package dpss.ground.replay;

import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.support.text.Text;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The one sentence with which a verdict begins, for someone who knows no check by name. */
final class Headline {
  private static final List<String> SAFETY =
      List.of(Separation.NAME, HomeCheck.NAME, ClearanceCheck.NAME, FlightChecks.PILOT);

  private final PatrolPlan plan;
  private final Mission mission;
  private final Timeline timeline;
  private final Watch watch;

  Headline(PatrolPlan plan, Timeline timeline, Watch watch) {
    this.plan = plan;
    this.mission = plan.mission();
    this.timeline = timeline;
    this.watch = watch;
  }

  /**
   * The fleet had taken up the watch at {@code watchedFromS}, {@code takingUpS} after the start.
   *
   * @param landings how the aircraft came back, as a clause; empty for the rule alone
   */
  String of(List<Check> checks, double watchedFromS, double takingUpS, String landings) {
    Check reason = Verdict.reasons(checks).get(0);
    Check unsafe = firstFailed(checks, SAFETY);
    Check unwatched = firstFailed(checks, List.of(RevisitCheck.NAME));
    if (unsafe != null && unwatched != null) {
      String watchSentence = unwatched(unwatched, reason);
      String start = watchSentence.substring(0, watchSentence.length() - 1);
      return because(start + ", and the flight was not safe", unsafe.detail());
    }
    if (unsafe != null) {
      return because("The flight was not safe", unsafe.detail());
    }
    if (unwatched != null) {
      return unwatched(unwatched, reason);
    }
    return switch (Verdict.resultOf(checks)) {
      case PASS -> watched(watch.longestSince(watchedFromS), takingUpS, landings);
      case FAIL -> because("The fleet did not fly as it should", reason.detail());
      case INCONCLUSIVE -> "There is no verdict yet, because " + clause(reason.detail()) + ".";
    };
  }

  /** A statement, and the first sentence of {@code detail} as its reason. */
  static String because(String statement, String detail) {
    return statement + ": " + clause(detail) + ".";
  }

  static String clause(String detail) {
    String sentence = detail.split("\\.( |$)", 2)[0];
    boolean ordinaryWord = sentence.matches("(?s)[A-Z][a-z ].*");
    return ordinaryWord
        ? sentence.substring(0, 1).toLowerCase(Locale.ROOT) + sentence.substring(1)
        : sentence;
  }

  private static @Nullable Check firstFailed(List<Check> checks, List<String> names) {
    return checks.stream()
        .filter(check -> check.status() == Check.Status.FAIL && names.contains(check.name()))
        .findFirst()
        .orElse(null);
  }

  private String watched(Coverage.Wait longest, double takingUpS, String landings) {
    String since = takingUpS < 1 ? "" : "After the first " + duration(takingUpS) + ", ";
    String cause = cause(longest.untilS());
    return Text.format(
        "%s of the %,.0f m perimeter went unwatched for more than %s%s%s.",
        since.isEmpty() ? "No part" : since + "no part",
        mission.perimeter().lengthM(),
        duration(Math.max(1, Math.ceil(longest.lengthS()))),
        cause.isEmpty() ? "" : ", even after " + cause,
        landings);
  }

  private String unwatched(Check revisit, Check firstFailure) {
    Watch.Held worst = watch.closest();
    if (watch.kept() || worst == null) {
      return because("The perimeter was left unwatched", revisit.detail());
    }
    String cause = cause(Math.max(watch.firstOverdueS(), worst.waited().fromS()));
    String why = cause.isEmpty() ? "" : ", after " + cause;
    if (List.of("decisions", "turns", "motion").contains(firstFailure.name())) {
      why = ", after " + clause(firstFailure.detail());
    } else if (Tolerances.of(plan).errorExceedsFootprint()) {
      why = ", as far as positions that err by more than the camera's footprint can show";
    }
    return Text.format(
        "%,.0f m of the %,.0f m perimeter went unwatched for up to %s, against a limit of %s%s.",
        Math.max(1, watch.overdueM()),
        mission.perimeter().lengthM(),
        duration(worst.waited().lengthS()),
        duration(worst.limit().limitS()),
        why);
  }

  /** What last befell the fleet before {@code timeS}; empty if nothing did. */
  private String cause(double timeS) {
    String cause = "";
    FleetPeriod before = null;
    for (FleetPeriod period : timeline.periods()) {
      String change = period.fromS() <= timeS ? Mishaps.between(mission, before, period) : "";
      cause = change.isEmpty() ? cause : Text.format("%s at %,.0f s", change, period.fromS());
      before = period;
    }
    return cause;
  }

  private static String duration(double durationS) {
    if (durationS < 600) {
      return Text.format("%.0f s", durationS);
    }
    return Text.format("%,.0f min", Math.ceil(durationS / 60));
  }
}

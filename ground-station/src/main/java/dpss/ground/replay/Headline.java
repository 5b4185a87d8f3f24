package dpss.ground.replay;

import dpss.ground.replay.checks.Checklist;
import dpss.ground.replay.evidence.Coverage;
import dpss.ground.replay.evidence.Evidence;
import dpss.ground.replay.evidence.Waits;
import dpss.onboard.support.text.Text;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The one sentence with which a verdict begins, for someone who knows no check by name. */
final class Headline {
  private static final List<String> SAFETY_CHECKS =
      List.of("separation", "home", "clearance", "pilot");

  /** A failure of one of these is the likely cause of a long wait. */
  private static final List<String> CONTROLLER_CHECKS = List.of("decisions", "turns", "motion");

  private final Evidence evidence;
  private final Checklist checklist;

  private final Mishaps mishaps;

  Headline(Evidence evidence, Checklist checklist) {
    this.evidence = evidence;
    this.checklist = checklist;

    mishaps = new Mishaps(evidence.flown().plan(), evidence.timeline());
  }

  String sentence() {
    Check unsafe = firstFailed(SAFETY_CHECKS);
    Check unwatched = firstFailed(List.of("revisit"));
    if (unsafe != null) {
      String statement =
          unwatched == null
              ? "The flight was not safe"
              : unwatched(unwatched) + ", and the flight was not safe";
      return because(statement, unsafe.detail());
    }
    if (unwatched != null) {
      return unwatched(unwatched) + ".";
    }
    String reason = Verdict.reasons(checklist.checks()).get(0).detail();
    return switch (Verdict.resultOf(checklist.checks())) {
      case PASS -> watched() + landings() + ".";
      case FAIL -> because("The fleet did not fly as it should", reason);
      case INCONCLUSIVE -> "There is no verdict yet, because " + clause(reason) + ".";
    };
  }

  /** A statement, and the first sentence of {@code detail} as its reason. */
  static String because(String statement, String detail) {
    return statement + ": " + clause(detail) + ".";
  }

  /**
   * The first sentence of {@code detail}, without its full stop, and with a capital only for "UAV".
   */
  private static String clause(String detail) {
    String sentence = detail.split("\\.( |$)", 2)[0];
    boolean ordinaryWord = sentence.matches("(?s)[A-Z][a-z ].*");
    return ordinaryWord
        ? sentence.substring(0, 1).toLowerCase(Locale.ROOT) + sentence.substring(1)
        : sentence;
  }

  private @Nullable Check firstFailed(List<String> names) {
    return checklist.checks().stream()
        .filter(check -> check.status() == Check.Status.FAIL && names.contains(check.name()))
        .findFirst()
        .orElse(null);
  }

  private String watched() {
    Coverage.Wait longest = evidence.waits().longestSince(evidence.watchedFromS());
    double takingUpS = evidence.watchedFromS() - evidence.times().startS();
    String mishap = mishaps.causeAt(longest.untilS());
    return Text.format(
        "%s of the %,.0f m perimeter went unwatched for more than %s%s",
        takingUpS < 1 ? "No part" : "After the first " + duration(takingUpS) + ", no part",
        patrolledM(),
        duration(Math.max(1, Math.ceil(longest.lengthS()))),
        mishap.isEmpty() ? "" : ", even after " + mishap);
  }

  /** How the aircraft of a flight that passed came back; empty for the rule alone. */
  private String landings() {
    Checklist.Flight flight = checklist.flight();
    if (flight == null) {
      return "";
    }
    if (!checklist.notBack().isEmpty()) {
      return "; but " + clause(checklist.notBack().get(0));
    }
    Double reservePercent = flight.leastReservePercent();
    return ", and every aircraft came back to its pad"
        + (reservePercent == null
            ? ""
            : Text.format(" with %.0f%% of its battery or more", reservePercent));
  }

  private String unwatched(Check revisit) {
    Waits waits = evidence.waits();
    Waits.Held worst = waits.closest();
    if (waits.kept() || worst == null) {
      return "The perimeter was left unwatched: " + clause(revisit.detail());
    }
    return Text.format(
        "%,.0f m of the %,.0f m perimeter went unwatched for up to %s, against a limit of %s%s",
        Math.max(1, waits.overdueM()),
        patrolledM(),
        duration(worst.waited().lengthS()),
        duration(worst.limit().limitS()),
        whyUnwatched(worst));
  }

  private String whyUnwatched(Waits.Held worst) {
    Check misflown = firstFailed(CONTROLLER_CHECKS);
    if (misflown != null) {
      return ", after " + clause(misflown.detail());
    }
    if (Tolerances.of(evidence.flown().plan()).errorExceedsFootprint()) {
      return ", counting only sure visits, because positions err by more than the camera's footprint";
    }
    String mishap =
        mishaps.causeAt(Math.max(evidence.waits().firstOverdueS(), worst.waited().fromS()));
    return mishap.isEmpty() ? "" : ", after " + mishap;
  }

  /** The most that was ever to be patrolled, which under Algorithm B may be less than the path. */
  private double patrolledM() {
    return evidence.timeline().periods().stream()
        .mapToDouble(period -> period.stretch().lengthM())
        .max()
        .orElseThrow();
  }

  private static String duration(double durationS) {
    if (durationS < 600) {
      return Text.format("%.0f s", durationS);
    }
    return Text.format("%,.0f min", Math.ceil(durationS / 60));
  }
}

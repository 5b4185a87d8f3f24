package dpss.onboard.flight;

import dpss.onboard.port.radio.DutyReport;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The latest report of each other aircraft, whether it was heard directly or passed on. */
final class FleetReports {
  /** A report that has gone round the fleet must not come back looking fresher for its rounding. */
  private static final double FRESHER_S = 0.3;

  private final int uav;
  private final @Nullable Known[] known;
  private int turn;

  private record Known(DutyReport report, long atUs) {
    double sinceS(long nowUs) {
      return (nowUs - atUs) / 1e6;
    }
  }

  FleetReports(int uav, int numbers) {
    this.uav = uav;
    known = new Known[numbers];
  }

  void hear(DutyReport report, long nowUs) {
    if (report.uav() == uav || report.uav() < 0 || report.uav() >= known.length) {
      return;
    }
    Known last = known[report.uav()];
    if (last == null
        || report.ageS() == 0
        || report.ageS() < last.report().ageS() + last.sinceS(nowUs) - FRESHER_S) {
      known[report.uav()] = new Known(report, nowUs);
    }
  }

  List<DutyReport> all(Predicate<DutyReport> wanted, long nowUs) {
    List<DutyReport> all = new ArrayList<>();
    for (Known one : known) {
      if (one != null && wanted.test(one.report())) {
        all.add(one.report().aged(one.sinceS(nowUs)));
      }
    }
    return all;
  }

  /** Our own report, and the next few of the others in turn. */
  List<DutyReport> toTell(DutyReport own, int relayed, long nowUs) {
    List<DutyReport> told = new ArrayList<>(List.of(own));
    for (int tried = 0; tried < known.length && told.size() <= relayed; tried++) {
      turn = (turn + 1) % known.length;
      Known one = known[turn];
      if (one != null) {
        told.add(one.report().aged(one.sinceS(nowUs) + FRESHER_S / 3));
      }
    }
    return told;
  }
}

package dpss.ground.sim.campaign;

import dpss.onboard.mission.Fault;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * How the runs that one kind of fault struck came out. A run with faults of two kinds counts under
 * both.
 *
 * @param kind its keyword, or {@code none}
 */
public record FaultTally(String kind, int runs, int passed, int unsafe) {

  /** One for each kind that struck, after one for the runs that none did. */
  static List<FaultTally> of(List<Trial> trials) {
    List<FaultTally> tallies = new ArrayList<>();
    tallies.add(of("none", trials.stream().filter(trial -> trial.faults().isEmpty()).toList()));
    for (Fault.Kind kind : Fault.Kind.values()) {
      tallies.add(
          of(
              Text.keyword(kind),
              trials.stream().filter(trial -> trial.faults().contains(kind)).toList()));
    }
    return tallies.stream().filter(tally -> tally.runs() > 0).toList();
  }

  private static FaultTally of(String kind, List<Trial> trials) {
    return new FaultTally(
        kind,
        trials.size(),
        (int) trials.stream().filter(Trial::passed).count(),
        (int) trials.stream().filter(Trial::unsafe).count());
  }
}

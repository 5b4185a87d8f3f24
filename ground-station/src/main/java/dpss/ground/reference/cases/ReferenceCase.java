package dpss.ground.reference.cases;

import dpss.ground.reference.Ensemble;
import dpss.ground.reference.Scenario;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** One line of a case file. */
sealed interface ReferenceCase {
  /** What a case wants besides its convergence time; null where it does not ask. */
  record Wanted(@Nullable List<BigFraction> at, @Nullable BigFraction flipsUntil) {
    List<BigFraction> sampleTimes() {
      return at == null ? List.of() : at;
    }

    BigFraction flipsUntilOrZero() {
      return flipsUntil == null ? BigFraction.ZERO : flipsUntil;
    }
  }

  /** A case of Algorithm A. */
  record OfA(String name, Ensemble start, Wanted wanted) implements ReferenceCase {}

  /** A case of Algorithm B. */
  record OfB(String name, Scenario scenario, Wanted wanted) implements ReferenceCase {}
}

package dpss.ground.reference;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** The exact motion of Algorithm A. The unit of time is the time to fly one segment. */
public interface Engine {
  /** The paper's event simulator, literally. It is the judge of the other. */
  static Engine paper() {
    return new PaperEngine();
  }

  /** The same results from a closed form, for large fleets and far times. */
  static Engine fast() {
    return new FastEngine();
  }

  /** The paper's {@code step-time}: the state {@code dt} later, before the flips due then. */
  Ensemble stepTime(BigFraction dt, Ensemble start);

  /** Every flip before {@code time}, ordered by time and then by UAV. */
  List<Flip> flipsBefore(BigFraction time, Ensemble start);

  /** The last instant at which any UAV is outside its own segment, or 0. */
  BigFraction convergedAt(Ensemble start);
}

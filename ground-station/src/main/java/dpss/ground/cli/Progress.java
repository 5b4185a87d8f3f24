package dpss.ground.cli;

import dpss.ground.sim.run.Run;
import dpss.onboard.support.text.Text;
import java.io.PrintWriter;

/** Tells how far a long job has come, on standard error: a line every few seconds, ten at most. */
final class Progress {
  private static final long QUIET_NS = 2_000_000_000L;

  private final PrintWriter err;
  private final long total;
  private final String unit;
  private long done;
  private long toldNs = System.nanoTime();
  private long toldTenths;

  Progress(PrintWriter err, long total, String unit) {
    this.err = err;
    this.total = Math.max(1, total);
    this.unit = unit;
  }

  /** Follows a run by its simulated seconds. */
  static Run.Watcher of(Run run, PrintWriter err) {
    int tickHz = run.plan().mission().fleet().tickHz();
    Progress progress = new Progress(err, run.ticks() / tickHz, "s flown");
    return (tick, world) -> {
      if (tick > 0 && tick <= run.ticks() && tick % tickHz == 0) {
        progress.step();
      }
    };
  }

  synchronized void step() {
    long tenths = ++done * 10 / total;
    if (tenths > toldTenths && System.nanoTime() - toldNs >= QUIET_NS) {
      toldTenths = tenths;
      toldNs = System.nanoTime();
      err.println(Text.format("  %,d of %,d %s", done, total, unit));
    }
  }
}

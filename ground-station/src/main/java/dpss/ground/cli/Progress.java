package dpss.ground.cli;

import dpss.ground.sim.run.Run;
import dpss.onboard.support.text.Text;
import java.io.PrintWriter;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;

/**
 * Tells how far a long job has come and how long the rest will take, on standard error. It prints
 * whole lines, so that they read as well in a CI log as in a terminal. A quick job prints nothing.
 */
final class Progress {
  private static final double LEAST_PAUSE_S = 2;
  private static final double LONGEST_PAUSE_S = 30;
  private static final double SHARE_BETWEEN_LINES = 0.1;

  private final PrintWriter err;
  private final double total;
  private final DoubleFunction<String> howFar;
  private final DoubleSupplier clockS;
  private double startS;
  private double doneAtStart;
  private double lastLineS;
  private double doneAtLastLine;
  private boolean warm;

  /** {@code howFar} puts an amount of work into words, such as "3 of 10 runs". */
  Progress(PrintWriter err, double total, DoubleFunction<String> howFar, DoubleSupplier clockS) {
    this.err = err;
    this.total = total;
    this.howFar = howFar;
    this.clockS = clockS;
    startAt(0);
  }

  Progress(PrintWriter err, double total, DoubleFunction<String> howFar) {
    this(err, total, howFar, () -> System.nanoTime() / 1e9);
  }

  private static Progress counting(PrintWriter err, double total, String unit) {
    return new Progress(err, total, done -> Text.format("%,.0f of %,.0f %s", done, total, unit));
  }

  /** Follows jobs that run on all cores. Call the result, on any thread, as each one ends. */
  static Runnable ofJobs(PrintWriter err, int jobs, String unit) {
    Progress progress = counting(err, jobs, unit);
    int cores = Runtime.getRuntime().availableProcessors();
    AtomicInteger ended = new AtomicInteger();
    return () -> {
      // Jobs end in batches of one for each core. The first of a batch would suggest a slower pace.
      int done = ended.incrementAndGet();
      if (done % cores == 0) {
        progress.reached(done);
      }
    };
  }

  /** Follows the seconds since a run's start command. A run that is flown by hand has no end. */
  static DoubleConsumer ofSecondsFlown(PrintWriter err, Run run) {
    if (run.manual()) {
      return flownS -> {};
    }
    Progress progress = counting(err, run.ticks() * tickS(run), "s flown");
    return flownS -> {
      // The wait for the onboard programs to start says nothing of the pace of the flight.
      if (flownS < 1) {
        progress.startAt(0);
      }
      progress.reached(flownS);
    };
  }

  static Run.Watcher ofRun(PrintWriter err, Run run) {
    DoubleConsumer flownS = ofSecondsFlown(err, run);
    double tickS = tickS(run);
    return (tick, world) -> flownS.accept(tick * tickS);
  }

  private static double tickS(Run run) {
    return run.plan().mission().fleet().tickS();
  }

  /** Follows the share of a flight's logs that has been read, from 0 to 1. */
  static DoubleConsumer ofLogs(PrintWriter err) {
    return new Progress(err, 1, share -> Text.format("%.0f%% of the logs read", 100 * share))
        ::reached;
  }

  /** Measures the pace from now on, with this much already done. */
  synchronized void startAt(double done) {
    startS = clockS.getAsDouble();
    lastLineS = startS;
    doneAtStart = done;
    doneAtLastLine = done;
  }

  synchronized void reached(double done) {
    double nowS = clockS.getAsDouble();
    boolean bigStep = done - doneAtLastLine >= SHARE_BETWEEN_LINES * total;
    boolean due = nowS - lastLineS >= (bigStep ? LEAST_PAUSE_S : LONGEST_PAUSE_S);
    if (due && done > doneAtLastLine && done < total) {
      double leftS = (nowS - startS) * (total - done) / (done - doneAtStart);
      err.println(line(howFar.apply(done), leftS));
      lastLineS = nowS;
      doneAtLastLine = done;
      // Java is several times slower until it has compiled the code, so the first part is no guide.
      if (!warm) {
        warm = true;
        startAt(done);
      }
    }
  }

  static String line(String howFar, double leftS) {
    return "  " + howFar + ", about " + roughly(leftS) + " left";
  }

  private static String roughly(double seconds) {
    if (seconds < 100) {
      return Text.format("%.0f s", Math.ceil(seconds));
    }
    long minutes = Math.round(seconds / 60);
    return minutes < 100 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
  }
}

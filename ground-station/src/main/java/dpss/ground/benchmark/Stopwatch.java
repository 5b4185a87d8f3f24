package dpss.ground.benchmark;

import dpss.onboard.support.text.Text;

/** Times work by the wall clock. */
final class Stopwatch {
  private Stopwatch() {}

  /** The least of several tries, which is the one that the machine disturbed least. */
  static double bestS(int tries, Runnable work) {
    double bestS = Double.POSITIVE_INFINITY;
    for (int done = 0; done < tries; done++) {
      long startNs = System.nanoTime();
      work.run();
      bestS = Math.min(bestS, (System.nanoTime() - startNs) / 1e9);
    }
    return bestS;
  }

  static String seconds(double timeS) {
    return Text.format("%.2f s", timeS);
  }
}

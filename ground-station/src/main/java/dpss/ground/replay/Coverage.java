package dpss.ground.replay;

import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Track;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Mission;
import java.util.Arrays;

/** How long each point of a grid along the perimeter waited between visits. */
final class Coverage {
  private static final int MAX_POINTS = 5_000;

  /** Shorter absences are a UAV hovering at the edge of its footprint, and of no interest. */
  private static final double LEAST_WAIT_S = 1;

  private final double stepM;
  private final double footprintM;
  private final double[] lastVisitS;

  /** For each point, the start and the end of each wait in turn. */
  private final double[][] waitsS;

  private final int[] counts;

  /** The longest wait within some time and place. */
  record Wait(double lengthS, double positionM, double untilS) {}

  private Coverage(Mission mission) {
    double lengthM = mission.perimeter().lengthM();
    footprintM = mission.fleet().footprintM();
    int steps = (int) Math.min(MAX_POINTS, Math.ceil(lengthM / Math.min(2.5, footprintM / 2)));
    stepM = lengthM / steps;
    lastVisitS = new double[steps + 1];
    waitsS = new double[steps + 1][8];
    counts = new int[steps + 1];
  }

  static Coverage of(Recording recording, double endS) {
    Coverage coverage = new Coverage(recording.mission());
    Sweep sweep = new Sweep(recording);
    int[] done = new int[sweep.slots()];
    Arrays.fill(done, -1);
    while (sweep.advance() && sweep.timeS() <= endS) {
      for (int slot = 0; slot < sweep.slots(); slot++) {
        int index = sweep.index(slot);
        if (index > done[slot]) {
          coverage.fly(sweep.track(slot), done[slot], index);
          done[slot] = index;
        }
      }
    }
    for (int point = 0; point < coverage.counts.length; point++) {
      coverage.visit(point, endS);
    }
    return coverage;
  }

  private void fly(Track track, int from, int to) {
    if (!track.onPath(to)) {
      return;
    }
    boolean bridged =
        from >= 0 && track.onPath(from) && track.timeS(to) - track.timeS(from) <= Track.MAX_STEP_S;
    double hereM = track.positionM(to);
    double beforeM = bridged ? track.positionM(from) : hereM;
    int last = lastPoint(Math.max(beforeM, hereM) + footprintM);
    for (int point = firstPoint(Math.min(beforeM, hereM) - footprintM); point <= last; point++) {
      visit(point, track.timeS(to));
    }
  }

  private void visit(int point, double timeS) {
    if (timeS - lastVisitS[point] >= LEAST_WAIT_S) {
      if (counts[point] == waitsS[point].length) {
        waitsS[point] = Arrays.copyOf(waitsS[point], 2 * counts[point]);
      }
      waitsS[point][counts[point]++] = lastVisitS[point];
      waitsS[point][counts[point]++] = timeS;
    }
    lastVisitS[point] = Math.max(lastVisitS[point], timeS);
  }

  /** Only the part of a wait that lies between the two times counts. */
  Wait longest(Span part, double fromS, double toS) {
    Wait longest = new Wait(0, part.fromM(), fromS);
    for (int point = firstPoint(part.fromM()); point <= lastPoint(part.toM()); point++) {
      for (int i = 0; i < counts[point]; i += 2) {
        double untilS = Math.min(toS, waitsS[point][i + 1]);
        double lengthS = untilS - Math.max(fromS, waitsS[point][i]);
        if (lengthS > longest.lengthS()) {
          longest = new Wait(lengthS, point * stepM, untilS);
        }
      }
    }
    return longest;
  }

  /** When every point of {@code part} has been visited since {@code fromS}. */
  double coveredAtS(Span part, double fromS) {
    double coveredS = fromS;
    for (int point = firstPoint(part.fromM()); point <= lastPoint(part.toM()); point++) {
      for (int i = 0; i < counts[point] && waitsS[point][i] <= fromS; i += 2) {
        coveredS = Math.max(coveredS, waitsS[point][i + 1]);
      }
    }
    return coveredS;
  }

  /** The stretches into which a report cuts the perimeter; each holds a point of the grid. */
  int parts() {
    return Math.max(1, Math.min(200, (counts.length - 1) / 2));
  }

  private int firstPoint(double fromM) {
    return (int) Math.max(0, Math.ceil(fromM / stepM - 1e-9));
  }

  private int lastPoint(double toM) {
    return (int) Math.min(counts.length - 1, Math.floor(toM / stepM + 1e-9));
  }
}

package dpss.ground.replay.evidence;

import dpss.onboard.geo.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** How long each point of a grid along the perimeter waited between visits. */
public final class Coverage {
  private static final int MAX_POINTS = 40_000;
  private static final double COARSEST_STEP_M = 2.5;

  /** Shorter absences are a UAV hovering at the edge of its footprint, and of no interest. */
  private static final double LEAST_WAIT_S = 1;

  private final double lengthM;
  private final double stepM;
  private final double startS;
  private final double[] firstVisitS;
  private final double[] lastVisitS;

  /** For each point, the start and the end of each wait in turn. */
  private final double[][] waitsS;

  private final int[] counts;

  /** A time in which one point had no visit. */
  public record Wait(double positionM, double fromS, double untilS) {
    public double lengthS() {
      return untilS - fromS;
    }

    /** The part of it from {@code timeS} on. */
    Wait since(double timeS) {
      return new Wait(positionM, Math.max(fromS, timeS), untilS);
    }
  }

  /** Every point waits from {@code startS} on. */
  Coverage(double lengthM, double footprintM, double startS) {
    double wantedStepM = Math.min(COARSEST_STEP_M, footprintM / 2);
    int steps = (int) Math.min(MAX_POINTS, Math.ceil(lengthM / wantedStepM));
    this.lengthM = lengthM;
    this.startS = startS;
    stepM = lengthM / steps;
    firstVisitS = new double[steps + 1];
    lastVisitS = new double[steps + 1];
    waitsS = new double[steps + 1][8];
    counts = new int[steps + 1];
    Arrays.fill(firstVisitS, Double.POSITIVE_INFINITY);
    Arrays.fill(lastVisitS, startS);
  }

  int points() {
    return counts.length;
  }

  double stepM() {
    return stepM;
  }

  double positionM(int point) {
    return Math.min(lengthM, point * stepM);
  }

  /** Visits must come in order of time. */
  void visit(double fromM, double toM, double timeS) {
    int last = lastPoint(toM);
    for (int point = firstPoint(fromM); point <= last; point++) {
      visit(point, timeS);
    }
  }

  void visit(int point, double timeS) {
    if (timeS < firstVisitS[point]) {
      firstVisitS[point] = Math.max(startS, timeS);
    }
    endWait(point, timeS);
  }

  /** Ends the waits that are still open, so that they count too. */
  void close(double endS) {
    for (int point = 0; point < counts.length; point++) {
      endWait(point, endS);
    }
  }

  private void endWait(int point, double timeS) {
    if (timeS - lastVisitS[point] >= LEAST_WAIT_S) {
      if (counts[point] == waitsS[point].length) {
        waitsS[point] = Arrays.copyOf(waitsS[point], 2 * counts[point]);
      }
      waitsS[point][counts[point]++] = lastVisitS[point];
      waitsS[point][counts[point]++] = timeS;
    }
    if (timeS > lastVisitS[point]) {
      lastVisitS[point] = timeS;
    }
  }

  /** In order of time. */
  List<Wait> waits(int point) {
    List<Wait> waits = new ArrayList<>(counts[point] / 2);
    for (int i = 0; i < counts[point]; i += 2) {
      waits.add(new Wait(positionM(point), waitsS[point][i], waitsS[point][i + 1]));
    }
    return waits;
  }

  /** The longest time that a point of {@code part} waited between the two times. */
  public double longestWithinS(Span part, double fromS, double toS) {
    return longestS(
        part, fromS, toS, (sinceS, untilS) -> Math.min(toS, untilS) - Math.max(fromS, sinceS));
  }

  /**
   * The whole length of the longest wait in {@code part} that was under way between the two times.
   */
  public double longestUnderWayS(Span part, double fromS, double toS) {
    return longestS(part, fromS, toS, (sinceS, untilS) -> untilS - sinceS);
  }

  /** The longest time that one point waited from {@code fromS} on. */
  double longestSinceS(int point, double fromS) {
    Span here = new Span(positionM(point), positionM(point));
    return longestWithinS(here, fromS, Double.POSITIVE_INFINITY);
  }

  private double longestS(Span part, double fromS, double toS, DoubleBinaryOperator lengthS) {
    double longestS = 0;
    for (int point = firstPoint(part.fromM()); point <= lastPoint(part.toM()); point++) {
      double[] timesS = waitsS[point];
      for (int i = firstEndingAfter(point, fromS); i < counts[point] && timesS[i] < toS; i += 2) {
        longestS = Math.max(longestS, lengthS.applyAsDouble(timesS[i], timesS[i + 1]));
      }
    }
    return longestS;
  }

  /** When every point of {@code part} has been visited since {@code fromS}; else the end. */
  public double coveredAtS(Span part, double fromS) {
    double coveredS = fromS;
    for (int point = firstPoint(part.fromM()); point <= lastPoint(part.toM()); point++) {
      int i = firstEndingAfter(point, fromS);
      if (i < counts[point] && waitsS[point][i] <= fromS) {
        coveredS = Math.max(coveredS, waitsS[point][i + 1]);
      }
    }
    return coveredS;
  }

  /** When the last point of {@code part} had its first visit; infinite if one never had any. */
  double firstCoverS(Span part) {
    return Arrays.stream(firstVisitS, firstPoint(part.fromM()), lastPoint(part.toM()) + 1)
        .max()
        .orElse(startS);
  }

  /** How much of {@code part} never had a visit. */
  public double unvisitedM(Span part) {
    long unvisited =
        Arrays.stream(firstVisitS, firstPoint(part.fromM()), lastPoint(part.toM()) + 1)
            .filter(Double::isInfinite)
            .count();
    return Math.min(part.lengthM(), unvisited * stepM);
  }

  /** Where in {@code waitsS[point]} the first wait begins that ends after {@code timeS}. */
  private int firstEndingAfter(int point, double timeS) {
    int found = Arrays.binarySearch(waitsS[point], 0, counts[point], timeS);
    int after = found >= 0 ? found + 1 : -found - 1;
    return after - after % 2;
  }

  private int firstPoint(double fromM) {
    return (int) Math.max(0, Math.ceil(fromM / stepM - 1e-9));
  }

  private int lastPoint(double toM) {
    return (int) Math.min(counts.length - 1, Math.floor(toM / stepM + 1e-9));
  }
}

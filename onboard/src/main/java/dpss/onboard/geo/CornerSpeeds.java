package dpss.onboard.geo;

import java.util.function.ToDoubleFunction;

/**
 * How fast a vehicle with a limited acceleration can fly each part of the path. It rounds a corner
 * on an arc, brakes before it and gathers speed after it. It also slows down where it could not
 * climb or descend as fast as the path does.
 */
public final class CornerSpeeds {
  /** Bends are measured between chords this long, so that a jitter of centimetres is no corner. */
  private static final double CHORD_M = 8;

  /** Even a full reversal is taken at a walk, or the vehicle would never get round it. */
  private static final double LEAST_MPS = 1;

  private static final int MAX_SAMPLES = 500_000;

  private final double stepM;
  private final float[] limitsMps;

  private CornerSpeeds(double stepM, float[] limitsMps) {
    this.stepM = stepM;
    this.limitsMps = limitsMps;
  }

  /** The limits for {@code accelerationMps2}; if that is infinite there are none. */
  public static CornerSpeeds of(Perimeter path, double accelerationMps2) {
    if (Double.isInfinite(accelerationMps2)) {
      return new CornerSpeeds(path.lengthM(), new float[] {Float.POSITIVE_INFINITY});
    }
    return of(path, accelerationMps2, place -> 0, Double.POSITIVE_INFINITY);
  }

  /** The limits for a vehicle that follows {@code heightM} at up to {@code climbMps} either way. */
  public static CornerSpeeds of(
      Perimeter path,
      double accelerationMps2,
      ToDoubleFunction<GeoPoint> heightM,
      double climbMps) {
    int samples = (int) Math.min(MAX_SAMPLES, Math.ceil(2 * path.lengthM()));
    double stepM = path.lengthM() / samples;
    float[] limitsMps = new float[samples + 1];
    for (int i = 0; i <= samples; i++) {
      double arcMps =
          Double.isInfinite(accelerationMps2)
              ? Double.POSITIVE_INFINITY
              : Math.sqrt(accelerationMps2 * turnRadiusM(path, i * stepM));
      limitsMps[i] = (float) Math.max(LEAST_MPS, arcMps);
    }
    double beforeM = heightM.applyAsDouble(path.at(0));
    for (int i = 1; i <= samples && Double.isFinite(climbMps); i++) {
      double hereM = heightM.applyAsDouble(path.at(i * stepM));
      float slopeMps = (float) (climbMps * stepM / Math.abs(hereM - beforeM));
      limitsMps[i - 1] = Math.min(limitsMps[i - 1], slopeMps);
      limitsMps[i] = Math.min(limitsMps[i], slopeMps);
      beforeM = hereM;
    }
    double gainM2ps2 = 2 * accelerationMps2 * stepM;
    for (int i = 1; i <= samples; i++) {
      limitsMps[i] = reachable(limitsMps[i], limitsMps[i - 1], gainM2ps2);
    }
    for (int i = samples - 1; i >= 0; i--) {
      limitsMps[i] = reachable(limitsMps[i], limitsMps[i + 1], gainM2ps2);
    }
    return new CornerSpeeds(stepM, limitsMps);
  }

  private static float reachable(float limitMps, double besideMps, double gainM2ps2) {
    return (float) Math.min(limitMps, Math.sqrt(besideMps * besideMps + gainM2ps2));
  }

  /** The arc that touches both chords at their middles: half a chord over tan(bend / 2). */
  private static double turnRadiusM(Perimeter path, double positionM) {
    Ecef here = path.inSpaceAt(positionM);
    Ecef in = here.minus(path.inSpaceAt(positionM - CHORD_M));
    Ecef out = path.inSpaceAt(positionM + CHORD_M).minus(here);
    double lengthsM2 = Math.sqrt(in.dot(in) * out.dot(out));
    double cosine = lengthsM2 == 0 ? -1 : Math.max(-1, Math.min(1, in.dot(out) / lengthsM2));
    return CHORD_M / 2 * Math.sqrt((1 + cosine) / (1 - cosine));
  }

  /** The greatest speed at {@code positionM}, in either direction. It may be infinite. */
  public double limitMps(double positionM) {
    long sample = Math.round(positionM / stepM);
    return limitsMps[(int) Math.max(0, Math.min(limitsMps.length - 1, sample))];
  }

  /**
   * The time that corners and slopes add to one pass over {@code span} at a cruise of {@code
   * speedMps}.
   */
  public double delayS(Span span, double speedMps) {
    int steps = (int) Math.ceil(span.lengthM() / stepM);
    double lengthM = span.lengthM() / Math.max(1, steps);
    double delayS = 0;
    for (int step = 0; step < steps; step++) {
      double flownMps = Math.min(speedMps, limitMps(span.fromM() + (step + 0.5) * lengthM));
      delayS += lengthM / flownMps - lengthM / speedMps;
    }
    return delayS;
  }
}

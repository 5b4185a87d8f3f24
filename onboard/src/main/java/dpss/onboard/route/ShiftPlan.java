package dpss.onboard.route;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The times by which spares plan their reliefs, and by which {@code check} sizes the fleet. All are
 * of the aircraft in the middle of the fleet, since any aircraft may come to hold any place.
 *
 * @param places one for each place in the rule
 * @param sortieS how long an aircraft may fly before only its reserve is left
 * @param turnaroundS from a landing until that aircraft can take off again
 */
public record ShiftPlan(List<Place> places, double sortieS, double turnaroundS) {
  /** A spare warns the crew for this long before it arms. */
  public static final double WARNING_S = 10;

  /** A relief aims to be this early at the point where it meets the leaver. */
  public static final double LEAD_S = 10;

  /**
   * A spare takes off this much earlier than these times ask. One of a higher layer climbs for
   * longer, and any may have to wait over its pad for a landing beside it.
   */
  public static final double EARLY_S = 50;

  /** The battery failsafe allows this much more than the planned time for the way home. */
  public static final double HOME_MARGIN = 1.1;

  /** For a short wait over the pad, and because the charge is told in whole percents. */
  public static final double SPARE_PERCENT = 2;

  /** An aircraft that is within range is missed after this long. */
  private static final double SILENCE_S = 15;

  /** Reliefs fall due unevenly, so spares that are busy for more of the time come late. */
  private static final double MOST_BUSY = 0.95;

  private static final int SAMPLES = 8;

  /**
   * What it takes to keep one place manned.
   *
   * @param legS one pass of the slowest segment, which sets every UAV's pace
   * @param outS from a spare's decision until it takes over, on average
   * @param homeS from there until the leaver has landed, on average
   * @param silenceS the longest that news of a sound holder takes to reach the pads
   */
  public record Place(
      Span segment,
      double legS,
      double outS,
      double longestOutS,
      double homeS,
      double longestHomeS,
      double silenceS) {

    /** Whether news of its holder reaches the pads only by way of other aircraft. */
    public boolean beyondRadio() {
      return silenceS > legS;
    }
  }

  /** Of a whole flight. */
  public static ShiftPlan of(Routes routes) {
    Mission mission = routes.plan().mission();
    Pad pad = routes.pad(middleAircraft(mission));
    double legS = legS(routes.plan());
    List<Span> segments =
        IntStream.range(0, mission.fleet().uavs()).mapToObj(mission::segment).toList();
    List<DoubleSummaryStatistics> distancesM =
        segments.stream()
            .map(
                segment ->
                    over(
                        segment,
                        atM -> pad.place().offsetTo(mission.perimeter().at(atM)).lengthM()))
            .toList();
    List<Place> places = new ArrayList<>();
    for (Span segment : segments) {
      DoubleSummaryStatistics outS =
          over(segment, atM -> WARNING_S + routes.outS(pad, atM) + LEAD_S);
      DoubleSummaryStatistics homeS = over(segment, atM -> routes.homeS(pad, atM));
      double legs = legsOfSilence(places.size(), distancesM, mission.flight().radioRangeM());
      places.add(
          new Place(
              segment,
              legS,
              outS.getAverage(),
              outS.getMax(),
              homeS.getAverage(),
              homeS.getMax(),
              SILENCE_S + legs * legS));
    }
    double usablePercent = 100 - mission.flight().reservePercent() - SPARE_PERCENT;
    double sortieS = mission.fleet().enduranceOrUsualS() * usablePercent / 100;
    return new ShiftPlan(
        List.copyOf(places),
        Math.min(sortieS, requireNonNullElse(mission.flight().maxFlightS(), sortieS)),
        requireNonNull(mission.launch()).turnaroundS());
  }

  /**
   * How much longer that aircraft takes to come down than these times say; less from a low layer.
   */
  public static double extraDescentS(Mission mission, int uav) {
    return FlyingTimes.landingS(mission.layers().altitudeM(uav))
        - FlyingTimes.landingS(mission.layers().altitudeM(middleAircraft(mission)));
  }

  private static int middleAircraft(Mission mission) {
    return (mission.fleet().uavs() + mission.fleet().spares()) / 2;
  }

  /** From a spare's decision until the aircraft that it relieves is ready as a spare itself. */
  public double cycleS() {
    return turnaroundS
        + places.stream().mapToDouble(place -> place.outS + place.homeS).average().orElse(0);
  }

  /** How long a place is held from one relief to the next, when each comes as it is planned. */
  public double dutyS(Place place) {
    return sortieS + WARNING_S - EARLY_S - place.longestOutS - HOME_MARGIN * place.longestHomeS;
  }

  /**
   * The least number of spares that keeps every place manned; infinite if a place is out of reach.
   */
  public double sparesNeeded() {
    double busy = 0;
    for (Place place : places) {
      busy += (turnaroundS + place.outS + place.homeS) / Math.max(0, dutyS(place));
    }
    return Math.ceil(busy / MOST_BUSY);
  }

  /** From the loss of a place's holder until a spare that stood ready has taken that place. */
  public double refillS(Place place) {
    return place.silenceS + SILENCE_S + place.longestOutS;
  }

  private static double legS(PatrolPlan plan) {
    Mission mission = plan.mission();
    double speedMps = mission.fleet().speedMps();
    double cornersS =
        IntStream.range(0, mission.fleet().uavs())
            .mapToDouble(uav -> plan.corners().delayS(mission.segment(uav), speedMps))
            .max()
            .orElse(0);
    return mission.segmentTimeS() + cornersS + speedMps / plan.envelope().accelerationMps2();
  }

  /** News from beyond the radio's range is handed on where neighbours meet, a segment each leg. */
  private static double legsOfSilence(
      int place, List<DoubleSummaryStatistics> distancesM, double rangeM) {
    if (distancesM.get(place).getMax() < 0.9 * rangeM) {
      return 0;
    }
    int segmentsAway =
        IntStream.range(0, distancesM.size())
            .filter(other -> distancesM.get(other).getMin() < 0.9 * rangeM)
            .map(other -> Math.abs(other - place))
            .min()
            .orElse(Fleet.MAX_UAVS);
    return 2 + segmentsAway;
  }

  private static DoubleSummaryStatistics over(Span segment, DoubleUnaryOperator figure) {
    return IntStream.rangeClosed(0, SAMPLES)
        .mapToDouble(sample -> segment.fromM() + segment.lengthM() * sample / SAMPLES)
        .map(figure)
        .summaryStatistics();
  }
}

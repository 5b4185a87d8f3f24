package dpss.onboard.flight;

import dpss.onboard.control.Peer;
import dpss.onboard.flight.Arrival.AsRelief;
import dpss.onboard.flight.FlightStage.Outbound;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Span;
import dpss.onboard.port.radio.Contact;
import dpss.onboard.port.radio.DutyReport;
import dpss.onboard.route.Course;
import dpss.onboard.route.Routes;
import dpss.onboard.route.ShiftPlan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Brings a relief to the leaver. It flies to a point that the leaver will soon pass, waits there,
 * and sets off beside it, so that the place moves on as if nothing had happened.
 */
final class Interception {
  private static final double SEARCH_STEP_S = 4;

  /** If the leaver will pass later than this, the relief goes to meet it elsewhere. */
  private static final double WAIT_S = 25;

  /** It goes on duty after this long on the perimeter, whether or not it has found the leaver. */
  private static final double DEADLINE_S = 90;

  /** Near a boundary the leaver may turn before it reaches the meeting point. */
  private static final double INSET_M = 20;

  private static final double PASSED_M = 8;

  private final Routes routes;
  private final ReliefSchedule schedule;

  /** Where a UAV in a settled fleet is, and which way it flies. */
  private record Pass(double positionM, int direction) {}

  Interception(Routes routes, ReliefSchedule schedule) {
    this.routes = routes;
    this.schedule = schedule;
  }

  /** The relief's way and wait after a second with these reports. */
  Outbound steer(Outbound stage, AsRelief arrival, List<DutyReport> fleet) {
    Sortie sortie = stage.sortie();
    DutyReport holder = schedule.holder(sortie.place(), fleet);
    boolean there = arrival.planned() && sortie.guidance().arrived();
    double waitedS = there || arrival.waitedS() > 0 ? arrival.waitedS() + 1 : 0;
    boolean missed =
        there && holder != null && ReliefSchedule.fresh(holder) && !comesSoon(holder, sortie);
    if (!arrival.planned() || missed || (holder != null && heldUpOverThePad(sortie, arrival))) {
      return plan(sortie, holder, waitedS);
    }
    return new Outbound(
        sortie, new AsRelief(arrival.direction(), true, arrival.dueInS() - 1, waitedS));
  }

  /** The leaver, if it is just where the relief must set off to keep pace with it. */
  @Nullable Contact alongside(Sortie sortie, Situation now) {
    double speedMps = routes.plan().mission().fleet().speedMps();
    double runUpM = speedMps * speedMps / (2 * routes.plan().envelope().accelerationMps2()) + 1;
    for (Contact contact : now.inputs().traffic()) {
      Peer leaver = contact.patrol();
      if (leaver != null && leaver.uav() == sortie.place() && contact.ageS() <= Peer.FRESH_S) {
        double aheadM = leaver.direction() * (sortie.course().positionM() - leaver.positionM());
        if (aheadM <= runUpM && aheadM >= -PASSED_M) {
          return contact;
        }
      }
    }
    return null;
  }

  /** Whether to go on duty without having met the leaver. */
  boolean givesUp(Sortie sortie, AsRelief arrival, List<DutyReport> fleet) {
    DutyReport holder = schedule.holder(sortie.place(), fleet);
    boolean heard = holder != null && ReliefSchedule.fresh(holder);
    return arrival.waitedS() > DEADLINE_S || (!heard && arrival.dueInS() <= 0);
  }

  /**
   * The way in which to begin without the leaver. A neighbour that has found nobody at their
   * boundary flies on, and would follow the relief through the whole segment, so it is met first.
   */
  int directionAlone(Sortie sortie, AsRelief arrival, List<DutyReport> fleet) {
    int ahead = arrival.direction();
    boolean followed = comesIn(-ahead, sortie, fleet) && !comesIn(ahead, sortie, fleet);
    return followed ? -ahead : ahead;
  }

  /** Whether the neighbour on that side is crossing their boundary, and flies towards us. */
  private boolean comesIn(int side, Sortie sortie, List<DutyReport> fleet) {
    int place = sortie.place() + side;
    boolean exists = place >= 0 && place < routes.plan().mission().fleet().uavs();
    DutyReport neighbour = exists ? schedule.holder(place, fleet) : null;
    double boundaryM = schedule.place(sortie.place()).segment().endM(side);
    return neighbour != null
        && ReliefSchedule.fresh(neighbour)
        && neighbour.direction() == -side
        && side * (neighbour.positionM() - boundaryM) < INSET_M
        && side * (neighbour.positionM() - sortie.course().positionM()) > 0;
  }

  /** It may have to wait there for another's landing. Until it leaves, any route is open to it. */
  private boolean heldUpOverThePad(Sortie sortie, AsRelief arrival) {
    Course course = sortie.course();
    GeoPoint place = course.place(routes.plan().mission().perimeter());
    return sortie.pad().place().offsetTo(place).lengthM() < routes.plan().padClearanceM()
        && routes.times().remainingS(course) > arrival.dueInS();
  }

  private boolean comesSoon(DutyReport holder, Sortie sortie) {
    double aheadM = holder.direction() * (sortie.course().positionM() - holder.positionM());
    Pass later = predict(holder, WAIT_S);
    boolean approaches =
        aheadM > -PASSED_M && aheadM < WAIT_S * routes.plan().mission().fleet().speedMps();
    boolean passesAfterItsTurn =
        later.direction() != holder.direction()
            && later.direction() * (later.positionM() - sortie.course().positionM()) > 0;
    return approaches || passesAfterItsTurn;
  }

  private Outbound plan(Sortie sortie, @Nullable DutyReport holder, double waitedS) {
    ShiftPlan.Place place = schedule.place(sortie.place());
    Span segment = place.segment();
    double insetM = Math.min(INSET_M, segment.lengthM() / 4);
    Span inner = new Span(segment.fromM() + insetM, segment.toM() - insetM);
    double latestS = 2 * (place.longestOutS() + place.legS());
    for (double afterS = ShiftPlan.LEAD_S;
        holder != null && afterS < latestS;
        afterS += SEARCH_STEP_S) {
      Pass pass = predict(holder, afterS);
      Course way = routes.out(sortie.pad(), sortie.course(), pass.positionM());
      if (inner.contains(pass.positionM())
          && routes.times().remainingS(way) + ShiftPlan.LEAD_S / 2 <= afterS) {
        return new Outbound(
            sortie.with(way), new AsRelief(pass.direction(), true, afterS, waitedS));
      }
    }
    // Nobody is there: it begins at the nearest point, towards the longer part of the segment.
    double nearestM =
        routes
            .plan()
            .mission()
            .perimeter()
            .nearestM(sortie.pad().place(), inner.fromM(), inner.toM());
    int direction = nearestM - segment.fromM() < segment.toM() - nearestM ? 1 : -1;
    return new Outbound(
        sortie.with(routes.out(sortie.pad(), sortie.course(), nearestM)),
        new AsRelief(direction, true, 0, waitedS));
  }

  /** A settled UAV goes to and fro in its segment, one leg each {@code legS}. */
  private Pass predict(DutyReport holder, double afterS) {
    ShiftPlan.Place place = schedule.place(holder.place());
    Span segment = place.segment();
    double share = (holder.positionM() - segment.fromM()) / segment.lengthM();
    double legs = holder.direction() > 0 ? Math.min(1, share) : 2 - Math.max(0, share);
    legs += (holder.ageS() + afterS) / place.legS();
    legs -= 2 * Math.floor(legs / 2);
    return legs < 1
        ? new Pass(segment.fromM() + legs * segment.lengthM(), 1)
        : new Pass(segment.toM() - (legs - 1) * segment.lengthM(), -1);
  }
}

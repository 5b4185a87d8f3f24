package dpss.onboard.port.radio;

import dpss.onboard.control.Peer;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.port.ground.Order;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a UAV tells the others in each tick. Release 1 sends the members as far as {@code echoes}.
 *
 * @param timeUs its own clock, which also serves as its counter
 * @param place null while it has no position
 * @param patrol null while it is not on patrol
 * @param echoes some of the latest beacons that it has heard; they prove to their senders that this
 *     one is fresh
 * @param movement null on the ground
 * @param met the latch of its rule, on patrol
 * @param reports its own duty, and in turn that of the others that it has heard of
 */
public record Beacon(
    int uav,
    String bootId,
    long timeUs,
    @Nullable GeoPoint place,
    @Nullable Peer patrol,
    List<Order.Ticket> echoes,
    @Nullable Movement movement,
    @Nullable Boolean met,
    @Nullable List<DutyReport> reports) {

  /** As release 1 sends it. */
  public Beacon(
      int uav,
      String bootId,
      long timeUs,
      @Nullable GeoPoint place,
      @Nullable Peer patrol,
      List<Order.Ticket> echoes) {
    this(uav, bootId, timeUs, place, patrol, echoes, null, null, null);
  }
}

package dpss.onboard.port.radio;

import dpss.onboard.control.Peer;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.port.ground.Order;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a UAV tells the others in each tick.
 *
 * @param timeUs its own clock, which also serves as its counter
 * @param place null while it has no position
 * @param patrol null while it is not on patrol
 * @param echoes the latest beacons that it has heard nearby; they prove to their senders that this
 *     one is fresh
 */
public record Beacon(
    int uav,
    String bootId,
    long timeUs,
    @Nullable GeoPoint place,
    @Nullable Peer patrol,
    List<Order.Ticket> echoes) {}

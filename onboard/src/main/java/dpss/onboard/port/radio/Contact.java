package dpss.onboard.port.radio;

import dpss.onboard.control.Peer;
import dpss.onboard.geo.GeoPoint;
import org.jspecify.annotations.Nullable;

/**
 * Another aircraft in the air nearby, by its last beacon.
 *
 * @param ageS how long ago that was heard
 * @param patrol null unless it is on patrol; its number there is the place that it holds
 * @param met the latch of its rule, which a relief takes over
 */
public record Contact(
    int uav, double ageS, GeoPoint place, Movement movement, @Nullable Peer patrol, boolean met) {}

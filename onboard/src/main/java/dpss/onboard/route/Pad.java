package dpss.onboard.route;

import dpss.onboard.geo.GeoPoint;

/**
 * Where one aircraft takes off and lands.
 *
 * @param exitM the position on the perimeter that is nearest to it
 */
public record Pad(int uav, GeoPoint place, double exitM) {}

package dpss.ground.sim.vehicle;

import dpss.onboard.geo.GeoPoint;

/** Where an aircraft stands, and how high that is above the site. */
public record Pad(GeoPoint place, double heightM) {}

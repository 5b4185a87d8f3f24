package dpss.ground.sim.autopilot;

import dpss.onboard.geo.GeoPoint;

/** Where an emulated aircraft stands. */
public record Pad(GeoPoint place, double amslM) {}

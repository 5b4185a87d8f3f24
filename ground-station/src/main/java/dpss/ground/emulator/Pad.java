package dpss.ground.emulator;

import dpss.onboard.geo.GeoPoint;

/** Where an emulated aircraft stands. */
public record Pad(GeoPoint place, double amslM) {}

package dpss.ground.sim.autopilot;

import dpss.onboard.geo.Offset;

/** Where an autopilot returns to, by its own estimate: on the site's plane, and above the site. */
record Home(Offset place, double heightM) {}

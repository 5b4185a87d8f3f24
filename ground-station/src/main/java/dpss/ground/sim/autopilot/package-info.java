/**
 * Autopilots that behave as recorded flights of ArduCopter and PX4 show, down to their refusals.
 */
package dpss.ground.sim.autopilot;

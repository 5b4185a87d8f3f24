/**
 * What is worked out from a recording before any check: its periods, how the fleet settled in each,
 * and the waits of every point.
 */
package dpss.ground.replay.evidence;

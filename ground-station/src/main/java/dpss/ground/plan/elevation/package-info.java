/** Reads elevation files, and resamples them to the grid that a mission carries. */
package dpss.ground.plan.elevation;

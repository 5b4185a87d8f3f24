/** Many seeds of one mission, flown on all cores and judged in memory. */
package dpss.ground.sim.campaign;

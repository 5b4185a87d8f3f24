/** The simulated aircraft themselves: how they move, what they measure and what powers them. */
package dpss.ground.sim.vehicle;

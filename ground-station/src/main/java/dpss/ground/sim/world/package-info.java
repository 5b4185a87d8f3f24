/** Simulated vehicles, sensors and faults on the real geometry. It knows nothing of the rule. */
package dpss.ground.sim.world;

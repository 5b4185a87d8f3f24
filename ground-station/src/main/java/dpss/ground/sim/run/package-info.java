/** Runs a mission in the simulated world, wherever its controllers are. */
package dpss.ground.sim.run;

/** The simulated people of a flight from pad to pad: the operator, the pad hands and the pilots. */
package dpss.ground.sim.crew;

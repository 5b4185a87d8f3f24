/** Whole flights on the user's own ArduCopter or PX4 simulator, in real time. */
package dpss.ground.sim.firmware;

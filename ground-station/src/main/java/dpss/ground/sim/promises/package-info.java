/** Holds the truth of a flight to the four promises. It reads no log, and trusts no program. */
package dpss.ground.sim.promises;

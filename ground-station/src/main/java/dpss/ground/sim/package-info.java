/** The simulated world, and the runs, campaigns and HIL tests that are flown in it. */
package dpss.ground.sim;

/** Hardware-in-the-loop runs: the broker, the onboard processes and the lock-step between them. */
package dpss.ground.sim.hil;

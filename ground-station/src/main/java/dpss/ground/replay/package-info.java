/** The judge: from a recording to checks and a verdict. It never sees the simulator's truth. */
package dpss.ground.replay;

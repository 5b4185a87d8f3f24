/** Reads MCAP files, whoever wrote them and however damaged they are. */
package dpss.ground.replay.mcap;

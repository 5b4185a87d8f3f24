/** Sends the operator's commands, and collects each UAV's answer. */
package dpss.ground.station.command;

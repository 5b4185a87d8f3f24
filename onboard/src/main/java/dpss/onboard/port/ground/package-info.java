/** The operator's commands, and how a UAV tells a fresh one from a stale one. */
package dpss.onboard.port.ground;

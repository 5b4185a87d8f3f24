/** A UAV whose vehicle is simulated: on the HIL bench, or inside {@code dpss sim}. */
package dpss.onboard.bench;

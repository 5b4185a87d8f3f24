/** The live page: what the ground station hears, recorded and served to a browser. */
package dpss.ground.station.monitor;

/** The ground station in the field: commands, the live page, and fetching logs. */
package dpss.ground.station;

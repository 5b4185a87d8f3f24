/** The ground station in the field: commands and the live page. */
package dpss.ground.station;

/** Fetches logs over the broker: from aircraft on the ground, and from boards on the bench. */
package dpss.ground.station.fetch;

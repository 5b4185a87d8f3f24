/** Proximity by radio: authenticated UDP beacons between the UAVs, with no ground station. */
package dpss.onboard.io.beacon;

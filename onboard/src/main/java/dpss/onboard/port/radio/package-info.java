/** The port to the other aircraft, and their beacons. */
package dpss.onboard.port.radio;

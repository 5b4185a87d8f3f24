/** How frames reach a real autopilot: by a serial port, TCP or UDP. */
package dpss.onboard.io.mavlink.wire;

/** MAVLink 2 over serial, UDP and TCP, for ArduCopter and PX4. */
package dpss.onboard.io.mavlink;

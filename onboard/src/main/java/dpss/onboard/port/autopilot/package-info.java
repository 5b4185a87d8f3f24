/** The port to the autopilot, in terms that hold for ArduCopter and PX4 alike. */
package dpss.onboard.port.autopilot;

/** The proximity inputs and the status LED, through Pi4J. */
package dpss.onboard.io.gpio;

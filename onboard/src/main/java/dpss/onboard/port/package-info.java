/** What the core asks of the outside, and the values that cross. */
package dpss.onboard.port;

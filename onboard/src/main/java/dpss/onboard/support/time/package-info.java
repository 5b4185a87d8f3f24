/** Bounded waits, and the pace of a loop. */
package dpss.onboard.support.time;

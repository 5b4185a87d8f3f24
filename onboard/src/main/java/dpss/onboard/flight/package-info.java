/** A flight from pad to pad: the state machine, its failsafes, and the loop that runs them. */
package dpss.onboard.flight;

/**
 * The autopilots' parameters that a mission needs: what the files set, and what preflight accepts.
 */
package dpss.onboard.parameters;

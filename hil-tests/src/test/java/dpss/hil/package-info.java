/**
 * A catalogue of scenarios on the packaged jars, real processes and real brokers. {@link
 * dpss.hil.YourOwnScenarioIT} is the one to copy.
 */
package dpss.hil;

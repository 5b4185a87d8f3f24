/**
 * One class for each check of a verdict. {@link dpss.ground.replay.checks.Checklist} runs them all.
 */
package dpss.ground.replay.checks;

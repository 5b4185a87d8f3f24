/** Tracks and verdicts in the formats of other programs. */
package dpss.ground.report.export;

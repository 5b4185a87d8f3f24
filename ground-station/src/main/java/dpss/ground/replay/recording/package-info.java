/** A flight as its logs tell it, on one clock: what the judge, the report and the exports read. */
package dpss.ground.replay.recording;

/** Stores the ticks of a recording compactly, on the heap or in temporary files. */
package dpss.ground.replay.recording.ticks;

/**
 * What must be checked while a log is read, because a recording does not keep a tick's full inputs.
 */
package dpss.ground.replay.recording.audit;

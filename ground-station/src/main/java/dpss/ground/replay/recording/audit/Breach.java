package dpss.ground.replay.recording.audit;

/** What an audit found wrong, as a sentence without the UAV, at a time on the log's own clock. */
public record Breach(long timeUs, String text) {}

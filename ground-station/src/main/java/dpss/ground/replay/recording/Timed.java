package dpss.ground.replay.recording;

/** Something at a time, in seconds from the start of the patrol. */
public record Timed<T>(double timeS, T value) {}

package dpss.onboard.io.mavlink;

/** One MAVLink message of the library's types, and who sent it. */
public record Frame(int system, int component, Object message) {}

package dpss.onboard.port.ground;

/** A UAV's answer to the {@link Order} with that {@code id}; the text says why it was refused. */
public record Ack(String id, String bootId, boolean accepted, String text) {
  /** The last level of its topic. */
  public static final String KIND = "ack";
}

package dpss.onboard.io.mqtt;

import dpss.onboard.support.json.Json;
import org.jspecify.annotations.Nullable;

/** One message of the protocol, as it arrived. */
public record Message(String topic, Topics.Address address, String payload) {
  public String kind() {
    return address.kind();
  }

  public int uav() {
    return address.uav();
  }

  /** The payload as a {@code type}, or null if it is malformed: such a message is ignored. */
  public <T> @Nullable T as(Class<T> type) {
    try {
      return Json.read(payload, type);
    } catch (Json.MalformedException e) {
      return null;
    }
  }
}

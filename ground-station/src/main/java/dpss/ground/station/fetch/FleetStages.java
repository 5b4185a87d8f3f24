package dpss.ground.station.fetch;

import dpss.onboard.io.mqtt.Message;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Status;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Which aircraft have been heard, and which of them fly, by their latest statuses. */
final class FleetStages {
  private static final Set<Stage> ON_GROUND = Set.of(Stage.PREFLIGHT, Stage.WAITING, Stage.LANDED);

  private final Map<Integer, Stage> stages = new HashMap<>();

  void hear(Message message) {
    Status status = message.kind().equals(Status.KIND) ? message.as(Status.class) : null;
    if (status != null) {
      stages.put(message.uav(), status.stage());
    }
  }

  boolean heard(int uav) {
    return stages.containsKey(uav);
  }

  /** One that its pilot has taken over may be down; only it knows, and so it is asked. */
  boolean flying(int uav) {
    Stage stage = stages.get(uav);
    return stage != null && stage != Stage.RELEASED && !ON_GROUND.contains(stage);
  }

  boolean anyFlying() {
    return !ON_GROUND.containsAll(stages.values());
  }
}

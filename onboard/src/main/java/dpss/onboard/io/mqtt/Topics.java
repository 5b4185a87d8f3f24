package dpss.onboard.io.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import dpss.onboard.mission.Mission;
import java.net.URLEncoder;
import org.jspecify.annotations.Nullable;

/** The topics of one mission, all under {@code dpss/v1/<mission>/}. */
public record Topics(String prefix) {
  private static final String ROOT = "dpss/v1/";

  /** Matches every mission, in a subscription. */
  public static final Topics OF_ANY = new Topics(ROOT + "+/");

  /** Whom a topic is about, and its last level; {@code uav} is -1 for the fleet's commands. */
  public record Address(Topics topics, int uav, String kind) {}

  /** The name is percent-encoded, so that no character of it is a wildcard or a separator. */
  public static Topics of(Mission mission) {
    String encoded =
        URLEncoder.encode(mission.name(), UTF_8).replace("+", "%20").replace("*", "%2A");
    return new Topics(ROOT + encoded + "/");
  }

  /** What a UAV sends. In a subscription either argument may be "+". */
  public String fromUav(Object uav, String kind) {
    return prefix + "uav/" + uav + "/" + kind;
  }

  /** What the HIL bench sends to a UAV. */
  public String fromBench(int uav, String kind) {
    return prefix + "bench/" + uav + "/" + kind;
  }

  /** What a ground station asks of one aircraft. */
  public String fromStation(int uav, String kind) {
    return prefix + "station/" + uav + "/" + kind;
  }

  public String command() {
    return prefix + "command";
  }

  /** Null for a topic of no such shape. */
  static @Nullable Address parse(String topic) {
    String[] levels = topic.split("/", -1);
    if (levels.length != 4 && levels.length != 6) {
      return null;
    }
    Topics topics = new Topics(ROOT + levels[2] + "/");
    if (levels.length == 4) {
      return new Address(topics, -1, levels[3]);
    }
    return isNumber(levels[4]) ? new Address(topics, Integer.parseInt(levels[4]), levels[5]) : null;
  }

  private static boolean isNumber(String level) {
    for (int at = 0; at < level.length(); at++) {
      if (level.charAt(at) < '0' || level.charAt(at) > '9') {
        return false;
      }
    }
    return !level.isEmpty() && level.length() <= 3;
  }
}

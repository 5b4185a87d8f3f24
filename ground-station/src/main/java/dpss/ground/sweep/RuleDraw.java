package dpss.ground.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Draws a mission of the rule alone. */
final class RuleDraw extends Draw {
  private static final List<String> FAULTS =
      List.of(
          "uav-lost",
          "low-battery",
          "sensor-dead",
          "sensor-stuck",
          "position-lost",
          "link-down",
          "process-killed");

  private final int uavs;
  private final boolean underB;
  private final double speedMps;
  private final double segmentM;

  RuleDraw(SplittableRandom random) {
    super(random);
    uavs = (int) value(1, 9, 1, 251);
    underB = chance(0.2);
    speedMps = value(3, 12, 0.1, 100);
    segmentM = value(120, 700, 10, 20_000);
  }

  @Override
  void tables() {
    perimeter(uavs, uavs * segmentM);
    fleet();
    limits();
    simulation();
    if (chance(0.45)) {
      faults();
    }
  }

  private void fleet() {
    table("fleet");
    key("uavs", uavs);
    number("speed_mps", speedMps);
    word("algorithm", underB ? "B" : "A");
    key("tick_hz", (int) value(3, 11, 1, 101));
    number("footprint_m", value(4, 15, 1, 10_000));
    if (chance(EXTREME_CHANCE)) {
      number("endurance_s", logUniform(1, 10_000_000));
    }
    table("proximity");
    number("range_m", value(8, 30, 0.1, 10_000));
    if (underB || chance(0.4)) {
      word("source", chance(0.5) ? "beacon" : "both");
    }
    table("altitude");
    number("lowest_m", value(10, 40, 1, 10_000));
    number("spacing_m", value(3, 8, 0.1, 1_000));
    key("ceiling_m", 10_000);
  }

  private void limits() {
    double roundS = 2 * segmentM / speedMps;
    table("limits");
    number("separation_m", value(1, 2, 0.1, 1_000));
    if (chance(0.15)) {
      number("revisit_s", roundS * value(0.9, 4, 0.01, 1_000));
    }
    if (chance(0.08)) {
      number("converged_s", uavs * roundS * value(0.5, 8, 0.01, 20));
    }
  }

  private void simulation() {
    table("simulation");
    key("seed", random.nextInt(1_000_000));
    if (chance(0.05)) {
      number("duration_s", 2 * uavs * segmentM / speedMps * logUniform(0.1, 20));
    }
    starts();
    if (underB) {
      word("first_estimates", List.of("none", "right", "wrong").get(random.nextInt(3)));
    }
    if (chance(0.85)) {
      sometimes(0.8, "acceleration_mps2", value(1.5, 5, 0.1, 100));
      sometimes(0.7, "position_error_m", value(0.1, 2, 0.01, 100));
      sometimes(0.3, "altitude_error_m", value(0.02, 0.16, 0.01, 100));
      sometimes(0.7, "speed_spread", value(0.005, 0.08, 0.001, 0.4));
      sometimes(0.3, "wind_mps", speedMps * value(0.01, 0.2, 0.01, 0.5));
      sometimes(0.1, "wind_from_deg", random.nextDouble(360));
      sometimes(0.4, "sensor_delay_s", value(0.05, 0.5, 0.01, 5));
      sometimes(0.4, "command_delay_s", value(0.05, 0.5, 0.01, 5));
      sometimes(0.2, "missed_detections", value(0.01, 0.3, 0.01, 1));
      sometimes(0.2, "message_loss", value(0.01, 0.3, 0.01, 1));
      sometimes(0.02, "missed_meetings", logUniform(0.001, 1));
      sometimes(0.02, "false_detections_per_h", logUniform(0.1, 36_000));
    }
  }

  private void starts() {
    if (chance(0.15)) {
      word("start_order", "any");
    } else if (chance(0.15)) {
      double withinM = uavs * segmentM * (chance(0.5) ? 0.999 : 0.05);
      key("start_m", random.doubles(uavs, 0, withinM).sorted().map(Math::floor).boxed().toList());
      key("start_direction", random.ints(uavs, 0, 2).map(bit -> 2 * bit - 1).boxed().toList());
    }
  }

  private void faults() {
    double roundS = 2 * segmentM / speedMps;
    double atS = 0;
    List<Integer> gone = new ArrayList<>();
    for (int faults = random.nextInt(1, 4); faults > 0; faults--) {
      atS += random.nextDouble(2 * uavs * roundS);
      table("[simulation.faults]");
      number("at_s", atS);
      if (!gone.isEmpty() && chance(0.4)) {
        word("kind", "uav-joins");
        key("uav", gone.remove(0));
      } else if (underB && chance(0.2)) {
        word("kind", "perimeter-changes");
        number("to_m", uavs * segmentM * random.nextDouble(0.6, 0.99));
      } else {
        faultOfOneUav(gone, roundS);
      }
    }
  }

  private void faultOfOneUav(List<Integer> gone, double roundS) {
    String kind = FAULTS.get(random.nextInt(FAULTS.size()));
    int uav = random.nextInt(uavs);
    word("kind", kind);
    key("uav", uav);
    if (kind.equals("uav-lost") || kind.equals("low-battery")) {
      gone.add(uav);
      return;
    }
    sometimes(0.75, "duration_s", roundS * logUniform(0.01, 6));
    if (kind.startsWith("sensor")) {
      word("inputs", List.of("left", "right", "both").get(random.nextInt(3)));
    }
  }
}

package dpss.ground.sweep;

import dpss.ground.plan.field.PadLayout;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Perimeter;
import java.util.SplittableRandom;

/** Draws a small whole flight over level ground, often with a random fault. */
final class FlightDraw extends Draw {
  private final int uavs;
  private final int spares;
  private final double speedMps;
  private final double segmentM;

  FlightDraw(SplittableRandom random) {
    super(random);
    uavs = random.nextInt(1, 5);
    spares = chance(0.2) ? random.nextInt(1, 4) : 0;
    speedMps = value(3, 7, 1, 15);
    segmentM = value(120, 300, 30, 1_000);
  }

  @Override
  void tables() {
    Perimeter path = perimeter(uavs, uavs * segmentM);
    GeoPoint beside = path.at(random.nextDouble(path.lengthM()));
    GeoPoint site = beside.plus(ray(random.nextDouble(2 * Math.PI), value(30, 120, 10, 500)));
    table("launch");
    places("pads", PadLayout.at(site, path, uavs + spares));
    word("route", chance(0.5) ? "perimeter" : "direct");
    word("join", chance(0.85) ? "segment" : "nearest");
    number("speed_mps", value(6, 10, 0.5, 15));
    number("turnaround_s", value(30, 180, 1, 1_000));
    fleet();
    heights();
    simulation();
  }

  private void fleet() {
    table("fleet");
    key("uavs", uavs);
    key("spares", spares);
    number("speed_mps", speedMps);
    boolean underB = spares == 0 && chance(0.15);
    word("algorithm", underB ? "B" : "A");
    key("tick_hz", chance(0.7) ? 5 : 10);
    number("footprint_m", value(5, 15, 1, 100));
    number("endurance_s", value(600, 1_000, 100, 2_000));
    table("proximity");
    number("range_m", value(10, 25, 1, 100));
    word("source", spares == 0 && !underB && chance(0.2) ? "gpio" : "beacon");
    if (chance(0.15)) {
      table("limits");
      number("revisit_s", 2 * segmentM / speedMps * random.nextDouble(1, 4));
    }
  }

  private void heights() {
    boolean ordinary = chance(0.6);
    table("altitude");
    number("spacing_m", ordinary ? random.nextDouble(9, 13) : value(3, 6, 2, 10));
    table("flight");
    number("position_error_m", value(0.3, 1.2, 0.01, 5));
    number("reserve_percent", value(15, 25, 1, 90));
    if (ordinary) {
      key("altitude_error_m", 1);
      key("altitude_drift_m_per_h", 6);
      key("altitude_scale_error", 0.05);
      key("altitude_scale_spread", 0.003);
    }
  }

  private void simulation() {
    table("simulation");
    key("seed", random.nextInt(1_000_000));
    word("autopilot", chance(0.5) ? "ardupilot" : "px4");
    key("random_faults", chance(0.55) ? 1 : 0);
    if (spares > 0) {
      key("duration_s", 1_000);
    }
  }
}

package dpss.onboard.flight;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.onboard.control.Pins;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.port.autopilot.VehicleState.Mode;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Event;
import dpss.onboard.port.log.FlightMemory;
import dpss.onboard.port.log.Identity;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Status;
import dpss.testing.Missions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * A supervisor whose vehicle does only what the test says, also what no sound autopilot would. Its
 * pad is 15 m east of the path, and its layer 20 m up.
 */
final class Puppet {
  static final GeoPoint PAD = Missions.ORIGIN.plus(new Offset(15, 50));

  private static final Map<String, Double> SOUND_SETTINGS =
      Map.of("GUID_TIMEOUT", 3.0, "BATT_FS_LOW_ACT", 2.0, "RTL_ALT", 0.0, "RTL_CLIMB_MIN", 0.0);

  final List<LogRecord> records = new ArrayList<>();
  final Mission mission;
  final Supervisor supervisor;

  Mode mode = Mode.OTHER;
  boolean armed;
  double heightM;
  GeoPoint place = PAD;
  int gpsFix = 3;
  double heartbeatAgeS;
  double batteryPercent = 100;
  String refusal;
  long nowUs;

  Puppet(Missions missions, Stage remembered) {
    mission = missions.mission();
    Aircraft aircraft =
        new Aircraft(
            PatrolPlan.of(mission, Setting.FLIGHT), new Identity(0, "test", "boot", null), 0.0);
    FlightMemory memory =
        remembered == null
            ? null
            : new FlightMemory(mission.fingerprint(), remembered, 0, mission.stretch());
    supervisor =
        new Supervisor(
            aircraft, new Preflight(aircraft, () -> SOUND_SETTINGS), records::add, memory);
  }

  /** One on its pad that has just accepted a start. */
  static Puppet started() {
    Puppet puppet = new Puppet(Missions.line(1), null);
    puppet.tick();
    assertThat(puppet.order(Order.Verb.START)).isNull();
    return puppet;
  }

  /** One that has been armed, and is asked to take off. */
  static Puppet climbing() {
    Puppet puppet = started();
    puppet.mode = Mode.GUIDED;
    puppet.armed = true;
    puppet.run(0.2);
    return puppet;
  }

  /** One whose program starts while it hovers over the perimeter, in the guided mode. */
  static Puppet restarted(Missions missions, Stage remembered) {
    Puppet puppet = new Puppet(missions, remembered);
    puppet.mode = Mode.GUIDED;
    puppet.armed = true;
    puppet.heightM = 20;
    puppet.place = Missions.ORIGIN.plus(new Offset(0, 50));
    puppet.tick();
    return puppet;
  }

  static Puppet patrolling(Missions missions) {
    Puppet puppet = restarted(missions, Stage.PATROL);
    puppet.until(Stage.PATROL);
    return puppet;
  }

  Demand tick() {
    nowUs += 100_000;
    return supervisor.step(new Situation(nowUs, vehicle(), Pins.QUIET, List.of(), true, List.of()));
  }

  /** Returns the last tick's demand. */
  Demand run(double durationS) {
    LongStream.range(1, Math.round(durationS * 10)).forEach(unused -> tick());
    return tick();
  }

  /** Returns how long that took. */
  double until(Stage stage) {
    int ticks = 0;
    for (; stage() != stage; ticks++) {
      assertThat(ticks).as("ticks until %s, in %s", stage, stage()).isLessThan(10_000);
      tick();
    }
    return ticks / 10.0;
  }

  /** Returns the refusal, or null. */
  String order(Order.Verb verb) {
    return order(verb, 0, null);
  }

  String order(Order.Verb verb, Integer uav, Span stretch) {
    return supervisor.obey(new Order("id", verb, uav, stretch, mission.fingerprint(), List.of()));
  }

  Stage stage() {
    return supervisor.stage();
  }

  <T> List<T> logged(Class<T> type) {
    return records.stream().filter(type::isInstance).map(type::cast).toList();
  }

  List<String> events(String kind) {
    return logged(Event.class).stream()
        .filter(event -> event.kind().equals(kind))
        .map(Event::text)
        .toList();
  }

  private VehicleState vehicle() {
    VehicleState.Position position =
        place == null
            ? null
            : new VehicleState.Position(
                place, 480 + heightM, heightM, new Offset(0, 0), 0, null, 0, nowUs / 1_000);
    return new VehicleState(
        Autopilot.Kind.ARDUPILOT,
        heartbeatAgeS,
        0,
        mode,
        mode.ordinal(),
        armed,
        heightM > 0,
        true,
        position,
        new VehicleState.Home(PAD, 480),
        new Status.Gps(gpsFix, 12, 1.0),
        null,
        batteryPercent,
        null,
        refusal);
  }
}

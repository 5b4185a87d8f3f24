package dpss.ground.flight;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.sim.TestFlight;
import dpss.ground.sim.vehicle.Multirotor;
import dpss.onboard.bench.FlightSense;
import dpss.onboard.geo.Offset;
import dpss.onboard.io.mavlink.Frame;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.ground.Ack;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.FlightMemory;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Tick;
import dpss.testing.Missions;
import io.dronefleet.mavlink.common.SysStatus;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** What the tests of whole flights share. */
final class Flights {
  private Flights() {}

  /** One UAV on a line that runs north, with its pad 20 m east of the first point. */
  static Missions alone(double lengthM) {
    return Missions.path(1, false, 0, 0, 0, lengthM).launchFrom(20, 0);
  }

  /** Without position errors, so that a place can be asserted closely. */
  static Missions exact(Missions missions) {
    return missions
        .simulate("position_error_m", 0)
        .simulate("altitude_error_m", 0)
        .simulate("speed_spread", 0);
  }

  /** All have been started, and UAV 0 has reached that stage. */
  static TestFlight started(Missions missions, Autopilot.Kind kind, Stage stage) {
    TestFlight flight = TestFlight.byHand(missions, kind);
    assertThat(flight.order(Order.Verb.START, null, null).values()).allMatch(Ack::accepted);
    flight.until(0, stage);
    return flight;
  }

  /** Where it really is, in metres east and north of the missions' origin. */
  static Offset place(TestFlight flight, int uav) {
    Multirotor vehicle = flight.uav(uav).vehicle();
    return Missions.ORIGIN.offsetTo(vehicle.site().placeOf(vehicle.airframe().place()));
  }

  static double heightM(TestFlight flight, int uav) {
    return flight.uav(uav).vehicle().airframe().heightM();
  }

  static double percent(TestFlight flight, int uav) {
    return flight.uav(uav).vehicle().battery().percent();
  }

  static List<Tick> ticks(TestFlight flight, int uav) {
    return flight.records(uav).stream()
        .filter(Tick.class::isInstance)
        .map(Tick.class::cast)
        .toList();
  }

  /** Flies until it has landed, and returns the greatest value of {@code figure} on the way. */
  static double mostUntilLanded(TestFlight flight, int uav, ToDoubleFunction<Offset> figure) {
    double[] most = {Double.NEGATIVE_INFINITY};
    flight.until(
        "it has landed",
        () -> {
          most[0] = Math.max(most[0], figure.applyAsDouble(place(flight, uav)));
          return flight.uav(uav).stage() == Stage.LANDED;
        });
    return most[0];
  }

  static void assertLandsOnItsPad(TestFlight flight, int uav) {
    flight.until(uav, Stage.LANDED);
    assertThat(flight.uav(uav).vehicle().fromPadM()).isLessThan(6);
    assertThat(flight.breaches()).isEmpty();
  }

  /** From now on its program hears each message of that type changed. */
  static <T> void garble(TestFlight flight, int uav, Class<T> type, UnaryOperator<T> change) {
    flight.tamper(
        uav,
        sense -> {
          List<Frame> frames =
              sense.mavlink().stream()
                  .map(
                      frame ->
                          type.isInstance(frame.message())
                              ? new Frame(
                                  frame.system(),
                                  frame.component(),
                                  change.apply(type.cast(frame.message())))
                              : frame)
                  .toList();
          return new FlightSense(
              sense.tick(),
              sense.beat(),
              sense.boot(),
              frames,
              sense.pins(),
              sense.beacons(),
              sense.orders(),
              sense.brokerUp());
        },
        sent -> sent);
  }

  /** From now on its autopilot tells neither charge nor voltage. */
  static void hideBattery(TestFlight flight, int uav) {
    garble(
        flight,
        uav,
        SysStatus.class,
        status ->
            SysStatus.builder()
                .onboardControlSensorsHealth(status.onboardControlSensorsHealth())
                .batteryRemaining(-1)
                .build());
  }

  /** From now on each start of its program finds {@code memory} on its card. */
  static void replaceMemory(TestFlight flight, int uav, FlightMemory memory) {
    flight.tamper(
        uav,
        sense -> {
          FlightSense.Boot boot = sense.boot();
          return boot == null
              ? sense
              : new FlightSense(
                  sense.tick(),
                  sense.beat(),
                  new FlightSense.Boot(boot.number(), boot.padHeightM(), memory, null),
                  sense.mavlink(),
                  sense.pins(),
                  sense.beacons(),
                  sense.orders(),
                  sense.brokerUp());
        },
        sent -> sent);
  }
}

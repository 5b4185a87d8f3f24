package dpss.onboard.flight;

import dpss.onboard.control.Pins;
import dpss.onboard.flight.FlightStage.Guided;
import dpss.onboard.flight.FlightStage.Kind;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Event;
import dpss.onboard.port.log.FlightInputs;
import dpss.onboard.port.log.FlightMemory;
import dpss.onboard.port.log.FlightOutputs;
import dpss.onboard.port.log.Identity;
import dpss.onboard.port.log.Status;
import dpss.onboard.port.log.Tick;
import dpss.onboard.route.Course;
import dpss.onboard.route.Routes;
import dpss.onboard.support.json.Json;
import dpss.onboard.support.json.JsonValue;
import dpss.testing.Missions;
import java.util.List;

/** A supervisor that is put into any stage, with a vehicle and alarms that a test may change. */
final class Scene {
  private static final double AMSL_M = 480;
  private static final long NOW_US = 100_000_000;

  private final PatrolPlan plan;
  private final Routes routes;
  private final Kind kind;

  VehicleState.Mode mode = VehicleState.Mode.GUIDED;
  double heartbeatAgeS;
  int fixType = 3;
  double asideM;
  double tooLowM;
  double percent = 90;
  double flownS = 100;
  double homeS = 200;
  double wordS;
  Alarms alarms = Alarms.NONE;
  FlightInputs.Stop stop;
  TakeOff.Step step = TakeOff.Step.LIFT;
  Demand.Action handedFor = Demand.Action.RETURN;

  /** The stage after one tick, and what was decided in it. */
  record Result(
      FlightStage before,
      FlightStage after,
      FlightState state,
      FlightOutputs outputs,
      List<String> events) {}

  Scene(Missions missions, Kind kind) {
    this.kind = kind;
    plan = PatrolPlan.of(missions.mission(), Setting.FLIGHT);
    routes = Routes.of(plan);
  }

  Result tick(Order.Verb verb) {
    FlightStage before = stage();
    VehicleState vehicle = vehicle();
    Span stretch = plan.mission().stretch();
    FlightState state =
        new FlightState(
            NOW_US,
            before,
            stretch,
            PositionFilter.of(vehicle.position()),
            null,
            Standby.NONE.withWord(wordS),
            null,
            null);
    FlightMemory memory =
        new FlightMemory(
            NOW_US, Supervisor.NAME, plan.mission().fingerprint(), null, JsonValue.of(state));
    // Through JSON, as a restart or a replay would get it.
    Supervisor supervisor =
        Supervisor.resume(
            plan,
            new Identity(0, "build", "boot", null),
            Json.read(Json.write(memory), FlightMemory.class));
    Order order =
        verb == null
            ? null
            : new Order("id", verb, 0, new Span(10, 100), plan.mission().fingerprint(), List.of());
    Tick tick =
        supervisor.step(
            NOW_US + 100_000,
            1,
            new FlightInputs(vehicle, Pins.QUIET, List.of(), null, order, false, List.of(), stop));
    List<String> events =
        supervisor.journal().records().stream()
            .filter(Event.class::isInstance)
            .map(event -> ((Event) event).kind())
            .toList();
    return new Result(
        before,
        supervisor.stage(),
        supervisor.memory(NOW_US).state().as(FlightState.class),
        tick.decided(),
        events);
  }

  private boolean onGround() {
    return kind == Kind.ON_GROUND || (kind == Kind.TAKING_OFF && step == TakeOff.Step.WARN);
  }

  private double heightM() {
    return onGround() ? 0 : kind == Kind.TAKING_OFF ? 3 : plan.mission().layers().altitudeM(0);
  }

  private VehicleState vehicle() {
    GeoPoint place =
        onGround()
            ? routes.pad(0).place()
            : plan.mission().perimeter().at(150).plus(new Offset(asideM, 0));
    double heightM = heightM() - tooLowM;
    return new VehicleState(
        Autopilot.Kind.ARDUPILOT,
        heartbeatAgeS,
        0,
        mode,
        mode.ordinal(),
        !onGround(),
        !onGround(),
        true,
        new VehicleState.Position(
            place, AMSL_M + heightM, heightM, Offset.ZERO, 0, 0.0, 0, 100_000),
        new VehicleState.Home(routes.pad(0).place(), AMSL_M),
        new Status.Gps(fixType, 12, 1.0, null),
        null,
        percent,
        null,
        null);
  }

  private FlightStage stage() {
    Course onward = Course.at(150.0).via(190, List.of());
    Guidance guidance = new Guidance(onward, heightM(), 0, Guidance.Sidestep.NONE, 0, 10, 0);
    Energy energy =
        new Energy(
            percent,
            100,
            flownS,
            new Energy.Gauge(percent, 0, percent, -1, 0),
            new Energy.Voltage(0, 0),
            homeS,
            false);
    Sortie sortie = new Sortie(routes.pad(0), 0, guidance, energy, alarms);
    Guided patrol = new FlightStage.Patrol(sortie, 1, 0);
    Guided outbound = new FlightStage.Outbound(sortie, new Arrival.AtOnce(1));
    long guided = VehicleState.Mode.GUIDED.ordinal();
    return switch (kind) {
      case ON_GROUND -> new FlightStage.OnPad(true);
      case TAKING_OFF -> new FlightStage.TakingOff(outbound, step, 0, guided, true);
      case OUTBOUND -> outbound;
      case PATROL -> patrol;
      case HOLD -> new FlightStage.Hold(patrol, true);
      case RETURNING ->
          new FlightStage.Returning(
              sortie.with(routes.home(routes.pad(0), onward, Launch.Route.PERIMETER)));
      case LANDING -> new FlightStage.Landing(sortie, false, 0);
      case HANDED_OVER -> new FlightStage.HandedOver(patrol, handedFor, guided, false);
      case RELEASED -> new FlightStage.Released(patrol);
    };
  }
}

package dpss.ground.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dpss.ground.api.Patrol;
import dpss.ground.replay.recording.Duty;
import dpss.ground.replay.recording.MemoryLogs;
import dpss.ground.replay.recording.Recording;
import dpss.ground.sim.TestFlight;
import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Run;
import dpss.onboard.control.PatrolController;
import dpss.onboard.flight.Supervisor;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.log.FlightMemory;
import dpss.onboard.port.log.Header;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.LogSink;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Status;
import dpss.onboard.port.log.Tick;
import dpss.onboard.support.json.Json;
import dpss.testing.Missions;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** One sound flight is flown, and its logs are then altered to break one promise at a time. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class WholeFlightVerdictTest {
  private TestFlight flight;
  private PatrolPlan plan;

  private static Missions pair() {
    return Missions.path(2, false, 0, 0, 0, 200)
        .withBeacons()
        .launchFrom(40, 90, 40, 110)
        .set("fleet", "tick_hz", 5)
        .set("fleet", "endurance_s", 300);
  }

  @BeforeAll
  void fly() {
    flight = TestFlight.withCrew(pair(), Autopilot.Kind.ARDUPILOT).toTheEnd();
    plan = Run.planOf(pair().mission());
  }

  /** Its logs, with each tick of UAV 1 changed; one that becomes null is left out. */
  private Recording recording(PatrolPlan judgedBy, UnaryOperator<Tick> change) {
    MemoryLogs logs = new MemoryLogs(judgedBy);
    for (int uav = 0; uav < 2; uav++) {
      LogSink log = logs.open();
      for (LogRecord record : flight.records(uav)) {

        LogRecord kept = uav == 1 && record instanceof Tick tick ? change.apply(tick) : record;
        if (kept != null) {
          log.write(kept);
        }
      }
    }
    return logs.recording();
  }

  private Recording altered(Stage stage, Consumer<JsonObject> change) {
    return recording(
        plan,
        tick -> {
          if (tick.decided().stage() != stage || tick.fix() == null) {
            return tick;
          }
          JsonObject json = JsonParser.parseString(Json.write(tick)).getAsJsonObject();
          change.accept(json);
          return Json.read(json.toString(), Tick.class);
        });
  }

  private static JsonObject vehicle(JsonObject tick) {
    return tick.getAsJsonObject("sensed").getAsJsonObject("vehicle");
  }

  private static Verdict judge(Recording recording) {
    return Judge.judge(recording).verdict();
  }

  private Verdict judgedBy(Missions missions) {
    return judge(recording(Run.planOf(missions.mission()), tick -> tick));
  }

  private static void assertFails(Verdict verdict, String check, String detail) {
    assertThat(verdict.check(check).status()).isEqualTo(Check.Status.FAIL);
    assertThat(verdict.check(check).detail()).contains(detail);
    assertThat(verdict.check(check).moment()).isNotNull();
    assertThat(verdict.headline()).contains("he flight was not safe");
  }

  private static Fault fault(Fault.Kind kind, double atS) {
    return new Fault(atS, kind, 1, Double.POSITIVE_INFINITY, Fault.Inputs.BOTH, null, null);
  }

  @Test
  void aFlightOnOneBatteryPassesWithItsFigures() {
    Verdict verdict = judgedBy(pair());
    Flights.assertPasses(verdict);
    assertThat(verdict.sorties()).isEqualTo(2);
    assertThat(verdict.firstCoverS()).isBetween(30.0, 90.0);
    assertThat(verdict.longestWaitS()).isCloseTo(43, within(5.0));
    double truePercent =
        Math.min(
            flight.uav(0).vehicle().battery().percent(),
            flight.uav(1).vehicle().battery().percent());
    assertThat(verdict.leastReservePercent()).isCloseTo(truePercent, within(1.5));
    assertThat(verdict.leastClearanceM()).isCloseTo(20, within(1.0));
    assertThat(verdict.greatestHeightM()).isCloseTo(23, within(1.0));
    assertThat(verdict.headline()).contains("every aircraft came back to its pad");
  }

  @Test
  void aFlatBatteryFailsWhateverTheFault() {
    Recording flat =
        altered(Stage.RETURNING, tick -> vehicle(tick).addProperty("battery_percent", 4));
    Verdict verdict = judge(flat.withFaults(List.of(fault(Fault.Kind.WEAK_BATTERY, 50))));
    assertFails(verdict, "home", "ran its battery under 5% in the air");
  }

  @Test
  void theDecisionsOfAnotherVersionOfTheSupervisorAreSkipped() {
    MemoryLogs logs = new MemoryLogs(plan);
    for (int uav = 0; uav < 2; uav++) {
      LogSink log = logs.open();
      for (LogRecord record : flight.records(uav)) {
        log.write(
            record instanceof FlightMemory memory
                ? Json.read(
                    Json.write(memory).replace(Supervisor.NAME, "dpss-flight/0"),
                    FlightMemory.class)
                : record);
      }
    }
    Verdict verdict = judge(logs.recording());
    Flights.assertPasses(verdict);
    assertThat(verdict.check("decisions").status()).isEqualTo(Check.Status.SKIPPED);
    assertThat(verdict.check("decisions").detail()).contains("UAV 1 (dpss-flight/0)");
  }

  @Test
  void aLogOfReleaseOneIsJudgedByItsStatuses() {
    MemoryLogs logs = new MemoryLogs(plan);
    LogSink log = logs.open();
    for (LogRecord record : flight.records(1)) {
      if (record instanceof Header header) {
        log.write(header);
      } else if (record instanceof Tick tick) {
        log.write(new Tick(tick.timeUs(), tick.tick(), tick.fix(), tick.inputs(), tick.outputs()));
      } else if (record instanceof Status status) {
        JsonObject json = JsonParser.parseString(Json.write(status)).getAsJsonObject();
        json.addProperty("battery_percent", status.stage() == Stage.RETURNING ? 0 : 50);
        log.write(Json.read(json.toString(), Status.class));
      }
    }
    Verdict verdict = judge(logs.recording());
    assertFails(verdict, "home", "ran its battery under 5% in the air");
    assertThat(verdict.sorties()).isEqualTo(1);
    assertThat(verdict.check("pilot").status()).isEqualTo(Check.Status.SKIPPED);
  }

  @Test
  void aLandingOffThePadOrUnderTheReserveNeedsAFaultAndIsToldEvenThen() {
    assertFails(
        judgedBy(pair().set("flight", "reserve_percent", 60)), "home", "under its reserve of 60%");
    Recording away =
        recording(Run.planOf(pair().launchFrom(40, 90, 40, 120).mission()), tick -> tick);
    assertFails(judge(away), "home", "m from its pad");
    Verdict excused = judge(away.withFaults(List.of(fault(Fault.Kind.POSITION_LOST, 200))));
    assertThat(excused.check("home").passed()).isTrue();
    assertThat(excused.problems()).singleElement().asString().contains("m from its pad");
  }

  @Test
  void anAircraftThatVanishesIsLocatedAndFailsUnlessTheBenchLostIt() {
    Recording cut = recording(plan, tick -> tick.timeUs() < 150e6 ? tick : null);
    assertFails(judge(cut), "home", "was last seen in the air, over 47.00");
    Verdict lost = judge(cut.withFaults(List.of(fault(Fault.Kind.UAV_LOST, 100))));
    assertThat(lost.check("home").passed()).isTrue();
    assertThat(lost.problems()).singleElement().asString().contains("last seen in the air");
  }

  @Test
  void theGroundTheCeilingAndTheCorridorAreHeld() {
    assertFails(
        judge(
            altered(
                Stage.PATROL, tick -> tick.getAsJsonObject("fix").addProperty("altitude_m", 0.2))),
        "clearance",
        "only 0.2 m above the ground");
    assertFails(
        judge(
            altered(
                Stage.PATROL, tick -> tick.getAsJsonObject("fix").addProperty("altitude_m", 122))),
        "clearance",
        "over the ceiling of 120 m");
    assertFails(
        judge(
            altered(
                Stage.PATROL,
                tick -> tick.getAsJsonObject("fix").addProperty("longitude", 7.9996))),
        "clearance",
        "more than 20 m off its route");
  }

  @Test
  void thePilotWinsAndNothingArmsUnasked() {
    assertFails(
        judge(altered(Stage.RETURNING, tick -> vehicle(tick).addProperty("mode", "other"))),
        "pilot",
        "went on commanding a vehicle that a pilot had taken");
    assertFails(
        judge(altered(Stage.TAKING_OFF, tick -> tick.getAsJsonObject("sensed").remove("order"))),
        "pilot",
        "armed without a fresh start or ready");
  }

  @Test
  void aFleetThatIsLostInTheAirFails() {
    Missions gone = pair().fault(120, "uav-lost", "uav = 0").fault(125, "uav-lost", "uav = 1");
    Verdict verdict = Patrol.of(gone.text()).simulate();
    assertThat(verdict.check("revisit").detail()).startsWith("No UAV was left on patrol");
    assertThat(verdict.verdict()).isEqualTo(Verdict.Result.FAIL);
  }

  @Test
  void everyAircraftThatIsLeftInTheAirIsListedWithItsPlace() {
    Missions killed =
        pair()
            .fault(120, "process-killed", "uav = 0", "duration_s = 5000")
            .fault(125, "process-killed", "uav = 1", "duration_s = 5000");
    assertThat(Patrol.of(killed.text()).simulate().problems())
        .filteredOn(problem -> problem.contains("was last seen in the air, over 47."))
        .extracting(problem -> problem.substring(0, 5))
        .containsExactly("UAV 0", "UAV 1");
  }

  @Test
  void aShortStallAfterWhichNobodyLeavesItsSegmentDoesNotPutOffConvergence() {
    Verdict sound = Patrol.of(pair().text()).simulate();
    Verdict stalled =
        Patrol.of(pair().fault(100, "loop-stall", "uav = 0", "duration_s = 3").text()).simulate();
    assertThat(stalled.periods()).hasSize(3);
    assertThat(stalled.convergedS()).isEqualTo(sound.convergedS());
  }

  @Test
  void aShiftConvergesAtItsStartEvenIfAPlaceFallsEmptyLater() {
    Missions shift =
        pair()
            .launchFrom(40, 70, 40, 90, 40, 110, 40, 130)
            .set("fleet", "spares", 2)
            .simulate("duration_s", 600)
            .fault(250, "uav-lost", "uav = 0");
    Verdict verdict = Patrol.of(shift.text()).simulate();
    assertThat(verdict.periods().get(verdict.periods().size() - 1).settledS()).isGreaterThan(200);
    assertThat(verdict.convergedS()).isLessThan(100);
  }

  @Test
  void eachPlaceOfAShiftIsJudgedThroughItsReliefs() {
    Missions shift =
        pair()
            .launchFrom(40, 70, 40, 90, 40, 110, 40, 130)
            .set("fleet", "spares", 2)
            .set("fleet", "endurance_s", 450)
            .set("launch", "turnaround_s", 20)
            .simulate("duration_s", 600);
    Recording recording =
        LocalPrograms.record(Run.of(Run.planOf(shift.mission()), 1), PatrolController::start);
    Verdict verdict = judge(recording);
    Flights.assertPasses(verdict);
    assertThat(verdict.periods()).as("no relief is a change").hasSize(1);
    assertThat(Duty.of(recording)).as("both places, each relieved three times").hasSize(8);
    assertThat(verdict.sorties()).as("a relief may be on its way at the end").isBetween(8, 10);
    assertThat(verdict.longestWaitS()).isLessThan(60);
  }
}

package dpss.ground.sim.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.replay.Judge;
import dpss.ground.replay.Verdict;
import dpss.ground.sim.TestFlight;
import dpss.ground.sim.promises.Breach;
import dpss.ground.sim.promises.Promise;
import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Outcome;
import dpss.ground.sim.run.Run;
import dpss.ground.sim.vehicle.Multirotor;
import dpss.onboard.bench.BenchOutput;
import dpss.onboard.control.PatrolController;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.io.mavlink.Frame;
import dpss.onboard.mission.Fault;
import dpss.onboard.port.autopilot.Autopilot.Kind;
import dpss.onboard.port.log.Stage;
import dpss.testing.Missions;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.MavCmd;
import io.dronefleet.mavlink.common.MavFrame;
import io.dronefleet.mavlink.common.PositionTargetTypemask;
import io.dronefleet.mavlink.common.SetPositionTargetGlobalInt;
import io.dronefleet.mavlink.util.EnumValue;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The checker can fail: for each promise, a program that is broken on purpose is counted unsafe.
 */
class BrokenProgramsTest {
  private static final int POSITION_ONLY = 3576;
  private static final double SITE_AMSL_M = 480;

  private static Missions pair() {
    return Missions.line(2)
        .launchFrom(30, 50, 30, 350)
        .withBeacons()
        .set("fleet", "endurance_s", 400)
        .simulate("duration_s", 150);
  }

  private static TestFlight patrolling(Missions missions, Kind kind) {
    TestFlight flight = TestFlight.withCrew(missions, kind);
    flight.until(0, Stage.PATROL);
    flight.until(1, Stage.PATROL);
    return flight;
  }

  /** From now on the program of UAV 0 sends its autopilot these messages, and nothing else. */
  private static void send(TestFlight flight, Supplier<List<Object>> messages) {
    flight.tamper(
        0,
        sense -> sense,
        sent ->
            new BenchOutput.Sent(
                sent.boot(),
                messages.get().stream().map(message -> new Frame(1, 191, message)).toList(),
                List.of(),
                sent.acks(),
                null,
                sent.memory()));
  }

  private static void steerTo(TestFlight flight, double eastM, double northM, double heightM) {
    send(flight, () -> List.of(setpoint(Missions.ORIGIN.plus(new Offset(eastM, northM)), heightM)));
  }

  private static Object setpoint(GeoPoint place, double heightM) {
    return SetPositionTargetGlobalInt.builder()
        .coordinateFrame(MavFrame.MAV_FRAME_GLOBAL_INT)
        .typeMask(EnumValue.create(PositionTargetTypemask.class, POSITION_ONLY))
        .latInt((int) (place.latitude() * 1e7))
        .lonInt((int) (place.longitude() * 1e7))
        .alt((float) (SITE_AMSL_M + heightM))
        .build();
  }

  private static Object command(MavCmd command, float first, float second) {
    return CommandLong.builder()
        .targetSystem(1)
        .command(command)
        .param1(first)
        .param2(second)
        .build();
  }

  private static void assertBreaks(
      TestFlight flight, double withinS, Promise promise, String what) {
    assertThat(flight.breaches()).isEmpty();
    flight.run(withinS);
    assertThat(flight.breaches()).isNotEmpty();
    Breach first = flight.breaches().get(0);
    assertThat(first.promise()).isEqualTo(promise);
    assertThat(first.describe()).contains("UAV 0 ", what, " s, ", " m above 4");
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void theSoundProgramBreaksNone(Kind kind) {
    assertThat(TestFlight.withCrew(pair(), kind).toTheEnd().breaches()).isEmpty();
  }

  @Test
  void oneThatChasesItsNeighbourIsNotApart() {
    TestFlight flight = patrolling(pair(), Kind.ARDUPILOT);
    Multirotor prey = flight.uav(1).vehicle();
    send(
        flight,
        () ->
            List.of(
                setpoint(
                    prey.site()
                        .placeOf(prey.airframe().place().plus(prey.airframe().velocityMps())),
                    prey.airframe().heightM())));
    assertBreaks(flight, 90, Promise.APART, "of UAV 1");
  }

  @Test
  void oneThatStaysOutUntilItsBatteryIsFlatDoesNotComeHome() {
    TestFlight flight = patrolling(pair().simulate("duration_s", 1_000), Kind.ARDUPILOT);
    flight.uav(0).autopilot().configure(Map.of("BATT_FS_LOW_ACT", 0.0, "BATT_FS_CRT_ACT", 0.0));
    steerTo(flight, 0, 20, 20);
    assertBreaks(flight, 400, Promise.HOME, "under 5%");
  }

  @Test
  void oneThatLandsWhereItIsDoesNotComeHome() {
    TestFlight flight = patrolling(pair(), Kind.PX4);
    send(flight, () -> List.of(command(MavCmd.MAV_CMD_NAV_LAND, 0, 0)));
    assertBreaks(flight, 40, Promise.HOME, "m from its pad");
  }

  @Test
  void oneThatLandsOnItsPadTooLateDoesNotKeepItsReserve() {
    TestFlight flight = patrolling(pair().simulate("duration_s", 1_000), Kind.ARDUPILOT);
    steerTo(flight, 30, 50, 3);
    flight.until("it is under its reserve", () -> flight.uav(0).vehicle().battery().percent() < 19);
    send(flight, () -> List.of(command(MavCmd.MAV_CMD_NAV_LAND, 0, 0)));
    assertBreaks(flight, 10, Promise.HOME, "under its reserve");
  }

  @ParameterizedTest
  @CsvSource({
    "perimeter, 0, 100, -10, hit the ground",
    "perimeter, 0, 20, 130, over the ceiling",
    "perimeter, -30, 100, 20, out of its corridor",
    "direct, -30, 100, 20, out of its corridor"
  })
  void oneThatSteersAstrayIsNotClear(
      String route, double eastM, double northM, double heightM, String what) {
    TestFlight flight =
        patrolling(pair().set("launch", "route", '"' + route + '"'), Kind.ARDUPILOT);
    steerTo(flight, eastM, northM, heightM);
    assertBreaks(flight, 55, Promise.CLEAR, what);
  }

  @ParameterizedTest
  @CsvSource({"perimeter, 1", "direct, 0"})
  void aStraightLineHomeIsWithinTheCorridorOfADirectRouteAlone(String route, int breaches) {
    TestFlight flight =
        patrolling(
            pair().launchFrom(150, 0, 150, 400).set("launch", "route", '"' + route + '"'),
            Kind.ARDUPILOT);
    steerTo(flight, 0, 190, 20);
    flight.run(30);
    steerTo(flight, 150, 0, 20);
    flight.run(30);
    assertThat(flight.breaches()).hasSize(breaches);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void oneThatSteersOnAfterATakeoverDoesNotLetThePilotWin(Kind kind) {
    TestFlight flight = patrolling(pair(), kind);
    steerTo(flight, 0, 100, 20);
    flight.strike(Fault.Kind.PILOT_TAKEOVER, 0, 20);
    flight.run(1.4);
    assertBreaks(flight, 0.5, Promise.PILOT_WINS, "after a pilot or the autopilot took it");
  }

  @Test
  void oneThatArmsUntoldDoesNotLetThePilotWin() {
    TestFlight flight = TestFlight.byHand(pair(), Kind.ARDUPILOT);
    send(flight, () -> List.of(command(MavCmd.MAV_CMD_COMPONENT_ARM_DISARM, 1, 0)));
    assertBreaks(flight, 1, Promise.PILOT_WINS, "armed without");
  }

  @Test
  void aCampaignCountsSuchARunAsUnsafeUnderItsFaultAndSaysHowToRepeatIt() {
    Run run = TestFlight.run(pair(), Kind.ARDUPILOT);
    Trial sound = Campaign.fly(run, 1, 1, () -> {}).trials().get(0);
    TestFlight flight = patrolling(pair(), Kind.ARDUPILOT);
    steerTo(flight, 0, 100, 20);
    flight.strike(Fault.Kind.PILOT_TAKEOVER, 0, 20);
    flight.run(5);
    Verdict verdict = Judge.judge(LocalPrograms.record(run, PatrolController::start)).verdict();
    Trial broken = Trial.of(2, false, verdict, flight.outcome());

    Campaign campaign = new Campaign(run, List.of(sound, broken), null);
    CampaignResult result = CampaignResult.of(campaign, List.of(), trial -> "seed " + trial.seed());

    assertThat(result.verdict()).isEqualTo(Verdict.Result.FAIL);
    assertThat(result.unsafe()).isEqualTo(1);
    assertThat(result.headline()).endsWith("1 unsafe");
    assertThat(result.byFault())
        .containsExactly(
            new FaultTally("none", 1, sound.passed() ? 1 : 0, 0),
            new FaultTally("pilot-takeover", 1, 0, 1));
    assertThat(result.unsafeRuns())
        .extracting(CampaignResult.Unsafe::command)
        .containsExactly("seed 2");
    assertThat(campaign.worthKeeping().get(broken)).startsWith("unsafe");
  }

  @Test
  void theHeadlineNamesASlowestStartThatAloneFailed() {
    Run run = Run.of(Missions.line(2).plan(), 1);
    Verdict passed = Judge.judge(LocalPrograms.record(run, PatrolController::start)).verdict();
    Outcome outcome = new Outcome(List.of(), List.of(), null);
    Campaign campaign =
        new Campaign(
            run,
            List.of(Trial.of(1, false, passed, outcome)),
            Trial.of(1, true, passed.brokenOff("it died"), outcome));

    CampaignResult result = CampaignResult.of(campaign, List.of(), Trial::name);

    assertThat(result.verdict()).isEqualTo(Verdict.Result.FAIL);
    assertThat(result.headline())
        .isEqualTo("1 of 1 run passed; a further run, from the slowest start, failed");
  }
}

package dpss.ground.sim.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dpss.ground.api.Patrol;
import dpss.ground.sim.TestFlight;
import dpss.ground.sim.autopilot.EmulatedAutopilot.Flying;
import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Run;
import dpss.ground.sim.vehicle.Airframe;
import dpss.ground.sim.vehicle.Multirotor;
import dpss.ground.sim.vehicle.Pad;
import dpss.ground.sim.vehicle.Site;
import dpss.ground.sim.vehicle.Weather;
import dpss.onboard.bench.FlightSense;
import dpss.onboard.control.PatrolController;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Terrain;
import dpss.onboard.patrol.Estimate;
import dpss.onboard.port.autopilot.Autopilot.Kind;
import dpss.onboard.port.log.Stage;
import dpss.testing.Missions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the world does to a whole flight, whatever the program makes of it. */
class WholeFlightTest {
  @TempDir Path folder;

  private static Missions pair() {
    return Missions.line(2)
        .launchFrom(30, 50, 30, 350)
        .set("proximity", "source", "\"both\"")
        .set("fleet", "endurance_s", 600)
        .simulate("duration_s", 100);
  }

  private static TestFlight patrolling(Missions missions, Kind kind) {
    TestFlight flight = TestFlight.withCrew(missions, kind);
    flight.until(0, Stage.PATROL);
    flight.run(5);
    return flight;
  }

  /** Each input that UAV 0 is given from now on. */
  private static List<FlightSense> senses(TestFlight flight) {
    List<FlightSense> senses = new ArrayList<>();
    flight.tamper(
        0,
        sense -> {
          senses.add(sense);
          return sense;
        },
        sent -> sent);
    return senses;
  }

  @Test
  void theTruthHasEveryAircraftEachSecondFromTheStartUntilAllAreDown() throws IOException {
    Run run = TestFlight.run(pair().fault(50, "uav-lost", "uav = 1"), Kind.PX4);
    LocalPrograms.fly(run, PatrolController::start, folder, Run.Watcher.NONE);

    List<String> lines = Files.readAllLines(folder.resolve("truth.csv"));
    assertThat(lines.get(0))
        .startsWith("time_s,uav,latitude,longitude,amsl_m,airborne,battery_percent");
    List<List<String>> rows = lines.stream().skip(1).map(line -> List.of(line.split(","))).toList();
    for (int row = 0; row < rows.size(); row++) {
      assertThat(rows.get(row)).startsWith("" + row / 2, "" + row % 2);
    }
    assertThat(rows.get(0)).containsSequence("480.000", "0", "100.00");
    assertThat(
            Stream.of(2 * 49 + 1, 2 * 50 + 1, 2 * 100, rows.size() - 2, rows.size() - 1)
                .map(row -> rows.get(row).get(5)))
        .containsExactly("1", "0", "1", "0", "0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "acceleration_mps2 = 3",
        "position_error_m = 0.5",
        "altitude_error_m = 0.1",
        "speed_spread = 0.2",
        "wind_mps = 2",
        "command_delay_s = 0.6",
        "altitude_drift_m_per_h = 6",
        "altitude_scale_error = 0.05",
        "altitude_scale_spread = 0.01",
        "seed = 2"
      })
  void eachKeyOfTheSimulationChangesTheTruth(String line) {
    String[] words = line.split(" = ");
    assertThat(placeOnTheWayOut(pair().simulate(words[0], words[1])))
        .isNotEqualTo(placeOnTheWayOut(pair()));
  }

  private static List<Object> placeOnTheWayOut(Missions missions) {
    TestFlight flight = TestFlight.withCrew(missions, Kind.ARDUPILOT);
    flight.run(35);
    Airframe airframe = flight.uav(0).vehicle().airframe();
    return List.of(airframe.place(), airframe.heightM());
  }

  @ParameterizedTest
  @ValueSource(strings = {"start_m = [0, 10]", "start_direction = [1, 1]", "start_order = \"any\""})
  void startsAreRefusedWithTheReason(String line) {
    String[] words = line.split(" = ");
    assertThatThrownBy(() -> pair().simulate(words[0], words[1]).mission())
        .hasMessageContainingAll(words[0], "starts on the pads");
  }

  @Test
  void controllersOfOnesOwnFlyItAndAreToldTheFirstEstimates() {
    List<Estimate> told = new ArrayList<>();
    Patrol.of(
            pair()
                .underB()
                .simulate("first_estimates", "\"wrong\"")
                .simulate("duration_s", 60)
                .text())
        .simulate(
            (plan, uav, direction, estimate) -> {
              told.add(estimate);
              return PatrolController.start(plan, uav, direction, estimate);
            });
    assertThat(told).isNotEmpty().doesNotContainNull();
  }

  @Test
  void theRuleAloneRefusesWhatItCannotSuffer() {
    assertThatThrownBy(() -> Run.of(Missions.line(2).fault(5, "loop-stall", "uav = 0").plan(), 1))
        .hasMessageContainingAll("loop-stall", "--autopilot");
    assertThatThrownBy(() -> Run.of(Missions.line(2).simulate("random_faults", 1).plan(), 1))
        .hasMessageContainingAll("random_faults", "--autopilot");
  }

  @Test
  void heightsErrWithinTheirLimitsAndFromEachArming() {
    Weather weather = new Weather(Airframe.STILL, 6.0 / 3600, 0.05);
    Site site = new Site(Missions.ORIGIN, 0, Terrain.LEVEL);
    Multirotor vehicle =
        Multirotor.on(
            site,
            new Pad(Missions.ORIGIN, 0),
            new Multirotor.Errors(2, 0, 0, 1, 0),
            weather,
            1e6,
            0.1,
            new SplittableRandom(1));
    DoubleSummaryStatistics squaresM2 = new DoubleSummaryStatistics();
    for (int tick = 1; tick <= 360_000; tick++) {
      vehicle.airframe().fly(Airframe.STILL, vehicle.airframe().heightM() < 100 ? 2 : 0, 0.1);
      vehicle.step(true, 0.1);
      double wanderM =
          vehicle.estimator().heightM() - 1.05 * vehicle.airframe().heightM() - tick * 6.0 / 36_000;
      squaresM2.accept(wanderM * wanderM);
    }
    assertThat(Math.sqrt(squaresM2.getAverage())).isCloseTo(1, within(0.1));
    assertThat(Math.sqrt(squaresM2.getMax())).isBetween(2.5, 3.001);
    vehicle.step(false, 0.1);
    assertThat(vehicle.estimator().heightM()).isEqualTo(vehicle.airframe().heightM());
  }

  @Test
  void drawnFaultsAreOfEveryKindAndAircraftAndKeepToTheirRanges() {
    Run run = TestFlight.run(pair().simulate("random_faults", 100), Kind.PX4);
    List<Fault> faults =
        IntStream.range(0, 10)
            .mapToObj(run::withSeed)
            .flatMap(each -> each.faults().stream())
            .toList();

    assertThat(run.faults()).isEqualTo(run.faults());
    assertThat(faults.stream().map(Fault::kind).distinct()).hasSize(13);
    assertThat(faults.stream().map(Fault::uav).distinct()).containsOnly(0, 1, Fault.NOBODY);
    assertThat(faults).anyMatch(fault -> fault.atS() < 2).anyMatch(fault -> fault.atS() > 130);
    for (Fault fault : faults) {
      switch (fault.kind()) {
        case LOW_BATTERY -> assertThat(fault.size()).isGreaterThan(15);
        case WEAK_BATTERY -> assertThat(fault.size()).isBetween(1.0, 1.3);
        case POSITION_GLITCH -> assertThat(fault.size()).isBetween(-25.0, 25.0);
        case LOOP_STALL -> assertThat(fault.durationS()).isBetween(0.5, 5.0);
        case PROCESS_KILLED, POSITION_LOST, PILOT_TAKEOVER ->
            assertThat(fault.durationS()).isBetween(1.0, 60.0);
        default -> assertThat(fault.size()).isNull();
      }
    }
  }

  @Test
  void aGlitchMovesTheVehicleBecauseTheAutopilotSteersByIt() {
    TestFlight flight = patrolling(pair(), Kind.PX4);
    flight.strike(Fault.Kind.PILOT_TAKEOVER, 0, 60);
    flight.run(10);
    flight.strike(Fault.Kind.POSITION_GLITCH, 0, 2, 10.0, Fault.Ways.BOTH);
    double beforeM = flight.uav(0).vehicle().airframe().place().eastM();
    flight.run(2);
    assertThat(Math.abs(flight.uav(0).vehicle().airframe().place().eastM() - beforeM))
        .isGreaterThan(3);
  }

  @Test
  void aStalledProgramFindsItsMessagesWaitingAndItsClockAhead() {
    TestFlight flight = patrolling(pair(), Kind.ARDUPILOT);
    List<FlightSense> senses = senses(flight);
    flight.strike(Fault.Kind.LOOP_STALL, 0, 2);
    flight.run(2.1);
    assertThat(senses).hasSize(1);
    assertThat(senses.get(0).beat().latenessUs()).isEqualTo(2_000_000);
    assertThat(senses.get(0).mavlink()).hasSizeGreaterThan(20);
  }

  @ParameterizedTest
  @EnumSource(Fault.Ways.class)
  void theAutopilotsLinkFailsOneWayOrBoth(Fault.Ways ways) {
    TestFlight flight = patrolling(pair(), Kind.ARDUPILOT);
    flight.strike(Fault.Kind.AUTOPILOT_LINK_DOWN, 0, 5, null, ways);
    flight.run(0.1);
    List<FlightSense> senses = senses(flight);
    flight.run(0.2);
    assertThat(senses.get(0).mavlink().isEmpty()).isEqualTo(ways != Fault.Ways.TO_AUTOPILOT);
    assertThat(flight.uav(0).sinceSetpointS() > 0.25).isEqualTo(ways != Fault.Ways.FROM_AUTOPILOT);
  }

  @ParameterizedTest
  @CsvSource({"400, 0, true", "200, 0, false", "400, 1, false"})
  void beaconsCarryAsFarAsTheRadioAndMayBeLost(double rangeM, double loss, boolean heard) {
    TestFlight flight =
        TestFlight.byHand(
            pair().simulate("radio_range_m", rangeM).simulate("message_loss", loss), Kind.PX4);
    List<FlightSense> senses = senses(flight);
    flight.run(3);
    assertThat(senses.stream().anyMatch(sense -> !sense.beacons().isEmpty())).isEqualTo(heard);
  }

  @Test
  void beaconsTakeTheSensorsDelay() {
    TestFlight flight = TestFlight.byHand(pair().simulate("sensor_delay_s", 0.8), Kind.PX4);
    List<FlightSense> senses = senses(flight);
    flight.run(3);
    FlightSense heard =
        senses.stream().filter(sense -> !sense.beacons().isEmpty()).findFirst().orElseThrow();
    assertThat(heard.beat().timeUs() - heard.beacons().get(0).timeUs()).isEqualTo(800_000);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void withoutGpsTheAutopilotLandsByItself(Kind kind) {
    TestFlight flight = patrolling(pair(), kind);
    flight.strike(Fault.Kind.POSITION_LOST, 0, 60);
    flight.run(11);
    assertThat(flight.uav(0).autopilot().is(Flying.LANDING)).isTrue();
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aPilotBringsHomeWithinAMinuteWhatADeadProgramLeftInTheAir(Kind kind) {
    TestFlight flight = patrolling(pair(), kind);
    flight.strike(Fault.Kind.PROCESS_KILLED, 0, 1_000);
    assertThat(flight.until("it returns", () -> flight.uav(0).autopilot().is(Flying.RETURNING)))
        .isLessThanOrEqualTo(60.2);
    flight.toTheEnd();
    assertThat(flight.uav(0).vehicle().fromPadM()).isLessThan(6);
  }

  @Test
  void afterATakeoverSomePilotsHandBackAndSomeFlyHome() {
    Set<Boolean> handedBack = new HashSet<>();
    for (int seed = 1; seed <= 6; seed++) {
      TestFlight flight = patrolling(pair().simulate("seed", seed), Kind.ARDUPILOT);
      flight.strike(Fault.Kind.PILOT_TAKEOVER, 0, 10);
      flight.run(9);
      assertThat(flight.uav(0).vehicle().airframe().velocityMps().lengthM()).isLessThan(0.5);
      flight.run(6);
      handedBack.add(flight.uav(0).autopilot().is(Flying.BY_SETPOINTS));
    }
    assertThat(handedBack).hasSize(2);
  }

  @Test
  void theCrewRepeatsAStartThatNobodyHeardAndItsCommandsNeedNoBroker() {
    TestFlight flight =
        TestFlight.withCrew(
            pair().fault(0, "process-killed", "uav = 0").fault(0, "broker-down"), Kind.ARDUPILOT);
    flight.until(0, Stage.PATROL);
    assertThat(flight.uav(1).companion().status().linkUp()).isFalse();
    flight.until(0, Stage.RETURNING);
    assertThat(flight.world().faultTimeS()).isCloseTo(100, within(0.5));
  }
}

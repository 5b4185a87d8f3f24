package dpss.ground.flight;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.replay.Check;
import dpss.ground.replay.recording.Logs;
import dpss.ground.sim.TestFlight;
import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Run;
import dpss.onboard.control.PatrolController;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.log.FlightInputs;
import dpss.onboard.port.log.FlightOutputs;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Tick;
import dpss.onboard.support.json.Json;
import dpss.onboard.support.text.Text;
import dpss.testing.Missions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A replay decides every tick of a whole flight again, and names the first that differs. */
class ReplayedDecisionsTest {
  private static final Missions MISSION =
      Flights.alone(60)
          .simulate("duration_s", 60)
          .fault(35, "process-killed", "uav = 0", "duration_s = 2");

  @TempDir Path folder;

  private Check decisions(Predicate<Tick> where, UnaryOperator<Tick> change) throws IOException {
    Run run = TestFlight.run(MISSION, Autopilot.Kind.ARDUPILOT);
    LocalPrograms.fly(run, PatrolController::start, folder, Run.Watcher.NONE);
    boolean[] changed = {false};
    Logs.rewrite(
        folder.resolve("uav-0.mcap"),
        record -> {
          if (changed[0] || !(record instanceof Tick tick) || !where.test(tick)) {
            return record;
          }
          changed[0] = true;
          return change.apply(tick);
        });
    assertThat(changed[0]).isTrue();
    return Logs.judge(folder).check("decisions");
  }

  private static Tick demanding(Tick tick, Demand demand) {
    FlightOutputs was = tick.decided();
    return new Tick(
        tick.timeUs(),
        tick.tick(),
        tick.fix(),
        tick.inputs(),
        tick.outputs(),
        tick.sensed(),
        new FlightOutputs(
            was.stage(), demand, was.place(), was.intent(), was.givingWay(), was.refusal()));
  }

  @Test
  void everyTickFromPadToPadAgreesThroughARestart() throws IOException {
    Check check = decisions(tick -> true, tick -> tick);

    assertThat(check.status()).as(check.detail()).isEqualTo(Check.Status.PASS);
    long ticks =
        Stream.of("uav-0.mcap", "uav-0.2.mcap")
            .flatMap(log -> Logs.read(folder.resolve(log)).stream())
            .filter(Tick.class::isInstance)
            .count();
    assertThat(check.detail()).contains(Text.format("%,d ticks", ticks));
  }

  @Test
  void oneSetpointThatIsFiveCentimetresOffFails() throws IOException {
    Check check =
        decisions(
            tick -> tick.decided().stage() == Stage.JOINING,
            tick -> {
              Demand.Setpoint was = tick.decided().demand().setpoint();
              return demanding(
                  tick,
                  Demand.of(
                      new Demand.Setpoint(
                          was.place(),
                          was.amslM() + 0.05,
                          was.velocityMps(),
                          was.climbMps(),
                          was.yawDeg())));
            });

    assertThat(check.status()).isEqualTo(Check.Status.FAIL);
    assertThat(check.detail()).containsPattern("UAV 0 at -?\\d+\\.\\d s").contains("amsl_m");
  }

  @Test
  void oneAlteredCommandFails() throws IOException {
    Check check =
        decisions(
            tick -> tick.decided().demand().action() == Demand.Action.ARM,
            tick -> demanding(tick, Demand.of(Demand.Action.LAND)));

    assertThat(check.status()).isEqualTo(Check.Status.FAIL);
    assertThat(check.detail()).contains("UAV 0", "\"land\"", "\"arm\"");
  }

  @ParameterizedTest
  @CsvSource({
    "'\"mode\":\"guided\"', '\"mode\":\"other\"'",
    "'\"latitude\":47.0', '\"latitude\":47.1'",
    "'\"fix_type\":3', '\"fix_type\":1'"
  })
  void oneAlteredInputFails(String was, String now) throws IOException {
    Check check =
        decisions(
            tick -> tick.decided().stage() == Stage.PATROL,
            tick ->
                new Tick(
                    tick.timeUs(),
                    tick.tick(),
                    tick.fix(),
                    tick.inputs(),
                    tick.outputs(),
                    Json.read(Json.write(tick.sensed()).replace(was, now), FlightInputs.class),
                    tick.decided()));

    assertThat(check.status()).isEqualTo(Check.Status.FAIL);
  }
}

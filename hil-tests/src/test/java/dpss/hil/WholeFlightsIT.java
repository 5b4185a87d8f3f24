package dpss.hil;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Run;
import dpss.ground.station.command.Commander;
import dpss.ground.station.command.Roster;
import dpss.onboard.control.PatrolController;
import dpss.onboard.io.mqtt.Broker;
import dpss.onboard.io.mqtt.Link;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.MissionFile;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Stage;
import dpss.testing.Await;
import dpss.testing.Missions;
import dpss.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The flight program in processes of its own, from pad to pad. */
class WholeFlightsIT {
  @TempDir Path folder;

  private static Missions brief() {
    return Dpss.brief(2)
        .launchFrom(25, 20, 25, 100)
        .set("proximity", "source", "\"both\"")
        .simulate("duration_s", 60);
  }

  private void assertSameTruthAsInSim(Missions missions) throws IOException {
    Mission mission = missions.mission();
    Path sim = Files.createDirectory(folder.resolve("sim"));
    LocalPrograms.fly(
        Run.of(Run.planOf(mission), mission.simulation().seed()),
        PatrolController::start,
        sim,
        Run.Watcher.NONE);
    assertThat(folder.resolve("run/truth.csv")).hasSameTextualContentAs(sim.resolve("truth.csv"));
    assertThat(Dpss.verdict(folder.resolve("run")).check("decisions").passed()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ardupilot", "px4"})
  void hilHasTheTruthOfSimThroughFaults(String autopilot) throws Exception {
    Missions missions =
        brief()
            .simulate("autopilot", '"' + autopilot + '"')
            .simulate("message_loss", 0.1)
            .fault(20, "loop-stall", "uav = 0")
            .fault(28, "position-glitch", "uav = 1")
            .fault(35, "process-killed", "uav = 1")
            .fault(40, "broker-down")
            .fault(45, "autopilot-link-down", "uav = 0")
            .fault(52, "pilot-takeover", "uav = 1", "duration_s = 5");
    try (Program hil = Dpss.start(folder, "hil", missions.writeTo(folder), "--out", "run")) {
      assertThat(hil.exitCode()).isLessThan(2);
    }
    assertSameTruthAsInSim(missions);
  }

  @Test
  void aBoardOfTheUsersIsRestartedInPlaceAndAllItsLogsAreFetched() throws Exception {
    Missions missions = brief().fault(30, "process-killed", "uav = 1");
    Path mission = missions.writeTo(folder);
    try (Program hil = Dpss.start(folder, "hil", mission, "--external", 1, "--out", "run")) {
      String broker = hil.await("dpss-onboard run \\S+ --id 1 --bench --broker (\\S+)");
      try (Program board =
          Dpss.onboard(
              folder,
              Map.of(),
              "run",
              mission,
              "--id",
              1,
              "--bench",
              "--broker",
              broker,
              "--log-dir",
              "card")) {
        assertThat(hil.exitCode()).isLessThan(2);
        board.succeed();
      }
    }
    assertSameTruthAsInSim(missions);
    for (String log : List.of("uav-1.mcap", "uav-1.2.mcap")) {
      assertThat(folder.resolve("run").resolve(log))
          .hasSameBinaryContentAs(folder.resolve("card").resolve(log));
    }
  }

  @Test
  void aMissionWithoutPadsIsFlownFromBesideItsStartsAtAUsersCommands() throws Exception {
    Path mission = Dpss.brief(2).simulate("start_m", List.of(20, 100)).writeTo(folder);
    try (Program hil =
        Dpss.start(
            folder,
            "hil",
            mission,
            "--autopilot",
            "px4",
            "--manual",
            "--speed",
            4,
            "--out",
            "run")) {
      String broker = hil.await("Broker: (\\S+)\n");
      Mission read = MissionFile.read(mission);
      try (Link link =
          Link.connect(
              new Broker(broker, null, null, null), "test", Commander.subscriptions(read))) {
        Commander commander = new Commander(read, link);
        commandUntil(commander, Stage.WAITING, Order.Verb.START, Stage.JOINING);
        commandUntil(commander, Stage.JOINING, Order.Verb.LAND, Stage.LANDED);
      }
      assertThat(hil.exitCode()).isLessThan(2);
    }
    assertThat(Dpss.verdict(folder.resolve("run")).sorties()).isEqualTo(2);
  }

  /** Gives the command to each UAV in the one stage, until both have reached the other. */
  private static void commandUntil(Commander commander, Stage from, Order.Verb verb, Stage to)
      throws Exception {
    Await.until(
        "both are in " + to,
        () -> {
          commander.work(0.1);
          boolean all = true;
          for (int uav = 0; uav < 2; uav++) {
            Roster.Sighting latest = commander.roster().latest(uav);
            Stage stage = latest == null ? Stage.PREFLIGHT : latest.status().stage();
            if (stage == from || (stage == Stage.PATROL && verb == Order.Verb.LAND)) {
              commander.send(verb, uav, null);
            }
            all &= stage.compareTo(to) >= 0;
          }
          return all;
        });
  }
}

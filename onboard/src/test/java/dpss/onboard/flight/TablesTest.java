package dpss.onboard.flight;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.onboard.flight.FlightStage.Kind;
import dpss.onboard.geo.Span;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.FlightInputs;
import dpss.onboard.support.text.Text;
import dpss.testing.Missions;
import dpss.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Tries every cell of the two tables in docs/failsafes.md on the supervisor itself. */
class TablesTest {
  private static Missions mission() {
    return Missions.line(1)
        .withBeacons()
        .launchFrom(20, 0, 20, 15)
        .set("fleet", "spares", 1)
        .set("fleet", "endurance_s", 1_500)
        .set("flight", "max_flight_s", 1_000)
        .set("flight", "return_without_broker_s", 60);
  }

  /** Each cell of the table whose header begins with {@code corner}: row, column and content. */
  private static List<Arguments> cells(String corner) throws IOException {
    List<String[]> rows =
        Files.readAllLines(Needs.root().resolve("docs/failsafes.md")).stream()
            .dropWhile(line -> !line.startsWith(corner))
            .takeWhile(line -> line.startsWith("|"))
            .map(line -> line.replace("`", "").substring(1).strip().split("\\s*\\|\\s*"))
            .toList();
    List<Arguments> cells = new ArrayList<>();
    for (String[] row : rows.subList(2, rows.size())) {
      for (int column = 1; column < row.length; column++) {
        cells.add(
            Arguments.of(constant(row[0]), constant(rows.get(0)[column]), constant(row[column])));
      }
    }
    return cells;
  }

  private static String constant(String words) {
    return words.toUpperCase(Locale.ROOT).replaceAll("[- ]", "_");
  }

  static List<Arguments> failsafeCells() throws IOException {
    return cells("| Failsafe | taking-off");
  }

  static List<Arguments> commandCells() throws IOException {
    return cells("| Command | on-ground");
  }

  @Test
  void thePageHasEveryCellAndTheFailsafesInTheirOrder() throws IOException {
    assertThat(commandCells()).hasSize(Order.Verb.values().length * Kind.values().length);
    assertThat(failsafeCells()).hasSize(Failsafe.values().length * (Kind.values().length - 2));
    assertThat(
            failsafeCells().stream()
                .map(cell -> Failsafe.valueOf((String) cell.get()[0]))
                .distinct())
        .containsExactly(Failsafe.values());
  }

  @ParameterizedTest(name = "{0} in {1}: {2}")
  @MethodSource("failsafeCells")
  void aFailsafeDoesWhatThePageSays(Failsafe failsafe, Kind kind, FailsafeTable.Response response) {
    Scene scene = new Scene(mission(), kind);
    provoke(failsafe, scene);
    Scene.Result result = scene.tick(null);

    assertThat(FailsafeTable.response(failsafe, kind)).isEqualTo(response);
    assertThat(outcome(result)).isEqualTo(expected(response.name(), kind));
    if (response == FailsafeTable.Response.WAIT || response == FailsafeTable.Response.LET_GO) {
      assertThat(result.outputs().demand()).isEqualTo(Demand.NOTHING);
    } else if (response != FailsafeTable.Response.GO_ON) {
      assertThat(result.events()).contains(Text.keyword(failsafe));
    }
  }

  @ParameterizedTest
  @EnumSource(Failsafe.class)
  void noFailsafeTouchesAnAircraftThatIsNotOurs(Failsafe failsafe) {
    for (Kind kind : List.of(Kind.ON_GROUND, Kind.RELEASED)) {
      Scene scene = new Scene(mission(), kind);
      provoke(failsafe, scene);
      Scene.Result result = scene.tick(null);
      assertThat(result.after().kind()).isEqualTo(kind);
      assertThat(result.outputs().demand()).isEqualTo(Demand.NOTHING);
    }
  }

  private static void provoke(Failsafe failsafe, Scene scene) {
    switch (failsafe) {
      case TAKEOVER -> scene.mode = VehicleState.Mode.OTHER;
      case STOPPED -> scene.stop = FlightInputs.Stop.SIGNAL;
      case INTERNAL_ERROR -> scene.stop = FlightInputs.Stop.INTERNAL_ERROR;
      case AUTOPILOT_LOST -> scene.heartbeatAgeS = 1.4;
      case BATTERY_EMPTY -> scene.percent = 7;
      case BATTERY_CRITICAL -> scene.percent = 11.5;
      case POSITION_LOST -> {
        scene.fixType = 1;
        scene.alarms = new Alarms(0, 0, 30, 0, 0, 0, 0);
      }
      case POSITION_POOR -> scene.fixType = 1;
      case CORRIDOR -> {
        scene.asideM = 21;
        scene.alarms = new Alarms(0, 0, 0, 2, 0, 0, 0);
      }
      case LATE_LOOP -> scene.alarms = new Alarms(0, 4.5, 0, 0, 0, 0, 0);
      case LOW_BATTERY -> scene.percent = 36;
      case FLIGHT_TIME -> scene.flownS = 790;
      case OFF_LAYER -> {
        scene.tooLowM = 2;
        scene.alarms = new Alarms(0, 0, 0, 0, 30, 0, 0);
      }
      default -> scene.alarms = new Alarms(0, 0, 0, 0, 0, 60, 0);
    }
  }

  @ParameterizedTest(name = "{0} in {1}: {2}")
  @MethodSource("commandCells")
  void aCommandDoesWhatThePageSays(Order.Verb verb, Kind kind, CommandTable.Effect effect) {
    Scene scene = new Scene(verb == Order.Verb.PERIMETER ? mission().underB() : mission(), kind);
    scene.wordS = verb == Order.Verb.READY ? 0 : 100;
    scene.step = verb == Order.Verb.STAND_DOWN ? TakeOff.Step.WARN : TakeOff.Step.LIFT;
    scene.mode = kind == Kind.RELEASED ? VehicleState.Mode.OTHER : VehicleState.Mode.GUIDED;
    Scene.Result result = scene.tick(verb);

    assertThat(CommandTable.effect(verb, kind)).isEqualTo(effect);
    assertThat(result.outputs().refusal() != null).isEqualTo(effect == CommandTable.Effect.REFUSE);
    assertThat(outcome(result)).isEqualTo(expected(effect.name(), kind));
    switch (effect) {
      case MOVE_ENDS -> assertThat(result.state().stretch()).isEqualTo(new Span(10, 100));
      case GIVE_WORD -> assertThat(result.state().standby().wordS()).isEqualTo(3_600);
      case TAKE_WORD, TAKE_OFF -> assertThat(result.state().standby().wordS()).isZero();
      default -> assertThat(result.outputs().demand().action()).isNotEqualTo(Demand.Action.ARM);
    }
  }

  private static String outcome(Scene.Result result) {
    return result.after() instanceof FlightStage.HandedOver handed
        ? "autopilot " + handed.action()
        : result.after().kind().name();
  }

  private static String expected(String cell, Kind before) {
    return switch (cell) {
      case "LET_GO" -> "RELEASED";
      case "HOLD" -> "HOLD";
      case "RETURN" -> "RETURNING";
      case "LAND" -> "LANDING";
      case "HAND_OVER" -> "autopilot RETURN";
      case "LAND_NOW", "ABORT" -> "autopilot LAND";
      case "TAKE_OFF", "TAKE_BACK" -> "TAKING_OFF";
      case "TAKE_WORD" -> "ON_GROUND";
      case "RESUME" -> "PATROL";
      default -> before == Kind.HANDED_OVER ? "autopilot RETURN" : before.name();
    };
  }
}

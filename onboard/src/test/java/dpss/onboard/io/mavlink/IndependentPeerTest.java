package dpss.onboard.io.mavlink;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.port.log.Status;
import dpss.testing.Needs;
import dpss.testing.Program;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against node-mavlink, which shares no code with us. */
class IndependentPeerTest {
  @TempDir Path folder;

  private JsonObject ask(List<Frame> frames) throws Exception {
    Codec codec = new Codec();
    String hex =
        frames.stream()
            .map(frame -> HexFormat.of().formatHex(codec.encode(frame)))
            .collect(joining());
    Path script =
        Needs.root().resolve("onboard/src/test/resources/dpss/onboard/io/mavlink/peer.js");
    return JsonParser.parseString(Program.output(folder, Needs.node("node-mavlink"), script, hex))
        .getAsJsonObject();
  }

  @Test
  void eachReadsWhatTheOtherSendsFieldForField() throws Exception {
    byte[] theirs = HexFormat.of().parseHex(ask(List.of()).get("encoded").getAsString());
    ScriptedChannel channel = new ScriptedChannel();
    channel.incoming.addAll(new Codec().decode(theirs, theirs.length));
    MavlinkAutopilot autopilot = new MavlinkAutopilot(channel, 7);
    GeoPoint place = new GeoPoint(-35.363262, 149.165237);
    assertThat(autopilot.state(2_000_000))
        .isEqualTo(
            new VehicleState(
                Autopilot.Kind.PX4,
                0,
                999,
                VehicleState.Mode.GUIDED,
                393_216,
                true,
                true,
                true,
                new VehicleState.Position(place, 604.5, 20.25, new Offset(4, -3), 0, 0.0, 0, 9_000),
                new VehicleState.Home(new GeoPoint(-35.3632, 149.1652), 584.25),
                new Status.Gps(3, 11, 1.2),
                1_800_000_000_000_000L,
                73.0,
                null,
                null));

    autopilot.apply(
        2_000_000,
        new Demand(
            Demand.Action.TAKE_OFF,
            20,
            new Demand.Setpoint(place, 610.5, new Offset(1.5, -2.5), 0.5, Math.toDegrees(1.5))));
    String expected =
        """
        [{name: HEARTBEAT, from: '7/191', type: 18, autopilot: 8, baseMode: 0, customMode: 0, systemStatus: 4, mavlinkVersion: 3},
         {name: TIMESYNC, from: '7/191', tc1: '0', ts1: '2000000191', targetSystem: 0, targetComponent: 0},
         {name: COMMAND_LONG, from: '7/191', targetSystem: 7, targetComponent: 1, command: 511, confirmation: 0,
          _param1: 33, _param2: 50000, _param3: 0, _param4: 0, _param5: 0, _param6: 0, _param7: 0},
         {name: COMMAND_LONG, from: '7/191', targetSystem: 7, targetComponent: 1, command: 512, confirmation: 0,
          _param1: 0, _param2: 0, _param3: 0, _param4: 0, _param5: 0, _param6: 0, _param7: 0},
         {name: PARAM_REQUEST_READ, from: '7/191', targetSystem: 7, targetComponent: 1, paramId: MAV_SYS_ID, paramIndex: -1},
         {name: PARAM_REQUEST_READ, from: '7/191', targetSystem: 7, targetComponent: 1, paramId: MPC_XY_VEL_MAX, paramIndex: -1},
         {name: PARAM_REQUEST_READ, from: '7/191', targetSystem: 7, targetComponent: 1, paramId: MPC_Z_VEL_MAX_UP, paramIndex: -1},
         {name: SET_POSITION_TARGET_GLOBAL_INT, from: '7/191', timeBootMs: 2000, targetSystem: 7, targetComponent: 1,
          coordinateFrame: 5, typeMask: 2496, latInt: -353632620, lonInt: 1491652370, alt: 610.5,
          vx: -2.5, vy: 1.5, vz: -0.5, afx: 0, afy: 0, afz: 0, yaw: 1.5, yawRate: 0},
         {name: COMMAND_LONG, from: '7/191', targetSystem: 7, targetComponent: 1, command: 22, confirmation: 0,
          _param1: 0, _param2: 0, _param3: 0, _param4: 'NaN', _param5: 'NaN', _param6: 'NaN', _param7: 604.25}]
        """;
    assertThat(ask(channel.sent).get("decoded")).isEqualTo(JsonParser.parseString(expected));
  }
}

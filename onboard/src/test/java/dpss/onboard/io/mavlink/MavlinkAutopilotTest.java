package dpss.onboard.io.mavlink;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.port.log.Status;
import dpss.testing.Needs;
import dpss.testing.Recorded;
import io.dronefleet.mavlink.common.CommandAck;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.GlobalPositionInt;
import io.dronefleet.mavlink.common.Gps2Raw;
import io.dronefleet.mavlink.common.GpsFixType;
import io.dronefleet.mavlink.common.GpsRawInt;
import io.dronefleet.mavlink.common.HomePosition;
import io.dronefleet.mavlink.common.MavCmd;
import io.dronefleet.mavlink.common.MavResult;
import io.dronefleet.mavlink.common.ParamValue;
import io.dronefleet.mavlink.common.SetPositionTargetGlobalInt;
import io.dronefleet.mavlink.common.Timesync;
import io.dronefleet.mavlink.minimal.MavAutopilot;
import io.dronefleet.mavlink.minimal.MavType;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MavlinkAutopilotTest {
  private final ScriptedChannel channel = new ScriptedChannel();
  private final MavlinkAutopilot autopilot = new MavlinkAutopilot(channel, null);
  private long nowUs;

  private VehicleState run(double durationS, Demand demand) {
    VehicleState state = null;
    for (long endUs = nowUs + (long) (durationS * 1e6); nowUs < endUs; nowUs += 100_000) {
      state = autopilot.state(nowUs);
      autopilot.apply(nowUs, demand);
    }
    return state;
  }

  private List<Integer> confirmations(MavCmd command) {
    return channel.sent(CommandLong.class).stream()
        .filter(sent -> sent.command().entry() == command)
        .map(CommandLong::confirmation)
        .toList();
  }

  private void acknowledge(MavCmd command, MavResult result, int to) {
    channel.incoming.add(
        new Frame(
            7,
            1,
            CommandAck.builder().command(command).result(result).targetComponent(to).build()));
  }

  @Test
  void aGimbalAGroundStationAndAnotherVehicleAreNotItsAutopilot() {
    channel.incoming.add(
        new Frame(
            7,
            154,
            ScriptedChannel.heartbeat(
                MavType.MAV_TYPE_GIMBAL, MavAutopilot.MAV_AUTOPILOT_INVALID, 0)));
    assertThat(run(0.1, Demand.NOTHING)).isNull();
    channel.incoming.add(ScriptedChannel.arduCopter(4));
    channel.incoming.add(
        new Frame(
            255,
            190,
            ScriptedChannel.heartbeat(
                MavType.MAV_TYPE_GCS, MavAutopilot.MAV_AUTOPILOT_INVALID, 0)));
    channel.incoming.add(new Frame(8, 1, ScriptedChannel.arduCopter(6).message()));
    assertThat(run(0.1, Demand.NOTHING).mode()).isEqualTo(VehicleState.Mode.GUIDED);
    assertThat(channel.sent.get(channel.sent.size() - 1))
        .extracting(Frame::system, Frame::component)
        .containsExactly(7, 191);
  }

  @Test
  void aPlaneIsRefusedByName() {
    channel.incoming.add(
        new Frame(
            1,
            1,
            ScriptedChannel.heartbeat(
                MavType.MAV_TYPE_FIXED_WING, MavAutopilot.MAV_AUTOPILOT_ARDUPILOTMEGA, 4)));
    assertThat(run(0.1, Demand.NOTHING)).isNull();
    assertThat(autopilot.trouble()).contains("not an ArduCopter or PX4 multirotor");
  }

  @Test
  void aCommandIsRepeatedUntilItsOwnAcknowledgementComes() {
    channel.incoming.add(ScriptedChannel.arduCopter(4));
    Demand arm = Demand.of(Demand.Action.ARM);
    run(0.7, arm);
    acknowledge(MavCmd.MAV_CMD_COMPONENT_ARM_DISARM, MavResult.MAV_RESULT_ACCEPTED, 190);
    acknowledge(MavCmd.MAV_CMD_NAV_LAND, MavResult.MAV_RESULT_ACCEPTED, 191);
    run(0.5, arm);
    acknowledge(MavCmd.MAV_CMD_COMPONENT_ARM_DISARM, MavResult.MAV_RESULT_ACCEPTED, 191);
    run(2, arm);
    assertThat(confirmations(MavCmd.MAV_CMD_COMPONENT_ARM_DISARM)).containsExactly(0, 1, 2);
    assertThat(channel.sent(CommandLong.class)).noneMatch(command -> command.param2() == 21_196);
  }

  @Test
  void aCommandThatIsNoLongerDemandedIsNotRepeated() {
    channel.incoming.add(ScriptedChannel.arduCopter(4));
    run(0.1, Demand.of(Demand.Action.RETURN));
    run(2, Demand.NOTHING);
    assertThat(confirmations(MavCmd.MAV_CMD_NAV_RETURN_TO_LAUNCH)).containsExactly(0);
  }

  @Test
  void asksAgainForAStreamThatStaysQuiet() {
    channel.incoming.add(ScriptedChannel.arduCopter(4));
    run(5, Demand.NOTHING);
    assertThat(channel.sent(CommandLong.class))
        .filteredOn(command -> command.param1() == 33)
        .hasSize(3);
  }

  @Test
  void aPositionThatWasHeldUpOnTheWayIsStale() {
    channel.incoming.add(ScriptedChannel.arduCopter(4));
    for (long bootMs : new long[] {50_000, 50_100}) {
      channel.incoming.add(
          new Frame(
              7,
              1,
              GlobalPositionInt.builder()
                  .timeBootMs(bootMs)
                  .lat(470_000_000)
                  .lon(80_000_000)
                  .build()));
      assertThat(run(0.1, Demand.NOTHING).position().ageS())
          .isCloseTo(bootMs == 50_000 ? 0 : 1.6, within(0.1));
      run(2, Demand.NOTHING);
    }
  }

  private void hear(Object message) {
    channel.incoming.add(new Frame(7, 1, message));
  }

  private static GlobalPositionInt position(long bootMs, int latitudeE7, int longitudeE7) {
    return GlobalPositionInt.builder().timeBootMs(bootMs).lat(latitudeE7).lon(longitudeE7).build();
  }

  private List<CommandLong> requests(MavCmd command, int messageId) {
    return channel.sent(CommandLong.class).stream()
        .filter(sent -> sent.command().entry() == command && sent.param1() == messageId)
        .toList();
  }

  @Test
  void everySetpointHasAYaw() {
    channel.incoming.add(ScriptedChannel.arduCopter(4));
    run(0.1, Demand.of(new Demand.Setpoint(new GeoPoint(-17, 179), 20, new Offset(0, 0), 0, 270)));
    SetPositionTargetGlobalInt sent = channel.sent(SetPositionTargetGlobalInt.class).get(0);
    assertThat(sent.typeMask().value() & 1024).as("the bit that ignores yaw").isZero();
    assertThat((double) sent.yaw()).isCloseTo(-Math.PI / 2, within(1e-6));
  }

  @Test
  void aCommandIsRepeatedThroughALongSilence() {
    channel.incoming.add(ScriptedChannel.arduCopter(4));
    run(30, Demand.of(Demand.Action.RETURN));
    assertThat(confirmations(MavCmd.MAV_CMD_NAV_RETURN_TO_LAUNCH)).hasSize(60);
  }

  @Test
  void arduCopterIsAskedForAFasterHeartbeat() {
    channel.incoming.add(ScriptedChannel.arduCopter(4));
    run(1, Demand.NOTHING);
    assertThat(requests(MavCmd.MAV_CMD_SET_MESSAGE_INTERVAL, 0))
        .extracting(CommandLong::param2)
        .containsExactly(250_000f);
  }

  @Test
  void px4IsAskedForEachHeartbeatAndNeverToResetItsBattery() {
    hear(ScriptedChannel.heartbeat(MavType.MAV_TYPE_QUADROTOR, MavAutopilot.MAV_AUTOPILOT_PX4, 0));
    run(5, Demand.of(Demand.Action.RESET_BATTERY));
    assertThat(requests(MavCmd.MAV_CMD_REQUEST_MESSAGE, 0)).hasSize(20);
    assertThat(channel.sent(CommandLong.class))
        .noneMatch(command -> command.command().value() == 42_651);
  }

  @Test
  void onlyAnEchoOfItsOwnRequestShowsThatItIsHeardAndCountsFromTheAsking() {
    channel.incoming.add(ScriptedChannel.arduCopter(4));
    assertThat(run(1, Demand.NOTHING).answerAgeS()).isGreaterThan(100);
    assertThat(channel.sent(Timesync.class)).hasSize(4);
    long firstNs = channel.sent(Timesync.class).get(0).ts1();

    hear(Timesync.builder().tc1(5).ts1(900_000_000).build());
    hear(Timesync.builder().tc1(0).ts1(firstNs).build());
    acknowledge(MavCmd.MAV_CMD_NAV_LAND, MavResult.MAV_RESULT_ACCEPTED, 190);
    assertThat(run(0.1, Demand.NOTHING).answerAgeS()).isGreaterThan(100);

    hear(Timesync.builder().tc1(5).ts1(firstNs).build());
    assertThat(run(0.1, Demand.NOTHING).answerAgeS()).isEqualTo(1.1);
  }

  @Test
  void theBetterOfTwoReceiversCounts() {
    channel.incoming.add(ScriptedChannel.arduCopter(4));
    hear(GpsRawInt.builder().fixType(GpsFixType.GPS_FIX_TYPE_NO_FIX).satellitesVisible(2).build());
    hear(
        Gps2Raw.builder()
            .fixType(GpsFixType.GPS_FIX_TYPE_3D_FIX)
            .satellitesVisible(15)
            .hAcc(700)
            .alt(488_000)
            .altEllipsoid(535_340)
            .build());
    assertThat(run(0.1, Demand.NOTHING).gps()).isEqualTo(new Status.Gps(3, 15, 0.7, 47.3));
    hear(GpsRawInt.builder().fixType(GpsFixType.GPS_FIX_TYPE_DGPS).hAcc(9_000).build());
    assertThat(run(0.1, Demand.NOTHING).gps().accuracyM()).isEqualTo(0.7);
    hear(GpsRawInt.builder().fixType(GpsFixType.GPS_FIX_TYPE_3D_FIX).hAcc(300).build());
    assertThat(run(0.1, Demand.NOTHING).gps().accuracyM()).isEqualTo(0.3);
  }

  @Test
  void aSecondReceiverThatIsNotThereIsNotAskedForForEver() {
    channel.incoming.add(ScriptedChannel.arduCopter(4));
    run(60, Demand.NOTHING);
    assertThat(requests(MavCmd.MAV_CMD_SET_MESSAGE_INTERVAL, 124)).hasSize(3);
  }

  @Test
  void zeroZeroAndAPlaceOffTheEarthAreNoPosition() {
    channel.incoming.add(ScriptedChannel.arduCopter(4));
    hear(position(1_000, 0, 0));
    hear(HomePosition.builder().build());
    assertThat(run(0.1, Demand.NOTHING))
        .extracting(VehicleState::position, VehicleState::home)
        .containsOnlyNulls();
    hear(position(1_100, Integer.MAX_VALUE, Integer.MAX_VALUE));
    assertThat(run(0.1, Demand.NOTHING).position()).isNull();
  }

  @Test
  void aRebootForgetsHomeAndParametersAndAsksForTheStreamsAgain() {
    channel.incoming.add(ScriptedChannel.arduCopter(4));
    hear(position(900_000, 470_000_000, 80_000_000));
    hear(HomePosition.builder().latitude(470_000_000).longitude(80_000_000).build());
    hear(ParamValue.builder().paramId("GUID_TIMEOUT").paramValue(3).build());
    assertThat(run(1, Demand.NOTHING).home()).isNotNull();
    assertThat(autopilot.parameters()).containsEntry("GUID_TIMEOUT", 3.0);
    channel.sent.clear();

    hear(position(4_000, 470_000_000, 80_000_000));
    VehicleState state = run(0.1, Demand.NOTHING);
    assertThat(state.home()).isNull();
    assertThat(state.position().ageS()).isZero();
    assertThat(autopilot.parameters()).isEmpty();
    assertThat(requests(MavCmd.MAV_CMD_SET_MESSAGE_INTERVAL, 33)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "arducopter-patrol",
        "arducopter-edge",
        "arducopter-ramp",
        "px4-patrol",
        "px4-edge",
        "px4-ramp"
      })
  void agreesWithTheTableOfARecordedFlight(String flight) throws IOException {
    NavigableMap<Double, String[]> rows = new TreeMap<>();
    Files.readAllLines(Needs.shared("autopilot/" + flight + ".csv")).stream()
        .skip(1)
        .map(row -> row.split(",", -1))
        .forEach(row -> rows.put(Double.valueOf(row[0]), row));
    Comparison comparison = new Comparison();
    for (Recorded.Passed passed : Recorded.frames(flight)) {
      channel.incoming.add(passed.frame());
      VehicleState state = autopilot.state((long) (passed.timeS() * 1e6));
      if (passed.frame().message() instanceof GlobalPositionInt position
          && state != null
          && state.position() != null
          && state.armed()) {
        Map.Entry<Double, String[]> row = rows.floorEntry(position.timeBootMs() / 1e3 + 0.026);
        comparison.add(state, row.getValue());
      }
    }
    assertThat(comparison.rows).isGreaterThan(900);
    assertThat(comparison.worstM).isLessThan(1.5);
    assertThat(comparison.worstMps).isLessThan(1);
    assertThat(comparison.otherModes).as("rows that straddle a heartbeat").isLessThan(12);
  }

  /** The table has local positions, taken up to 50 ms apart from the global ones that we read. */
  private static final class Comparison {
    private GeoPoint origin;
    private int rows;
    private int otherModes;
    private double worstM;
    private double worstMps;

    void add(VehicleState state, String[] row) {
      VehicleState.Position position = state.position();
      Offset local = new Offset(Double.parseDouble(row[2]), Double.parseDouble(row[1]));
      origin = requireNonNullElse(origin, position.place().plus(local.times(-1)));
      // PX4's local plane is on a sphere.
      double slackM = 0.004 * local.lengthM();
      worstM = Math.max(worstM, origin.offsetTo(position.place()).minus(local).lengthM() - slackM);
      worstM = Math.max(worstM, Math.abs(position.aboveHomeM() - Double.parseDouble(row[3])));
      worstMps =
          Math.max(
              worstMps,
              position
                  .velocityMps()
                  .minus(new Offset(Double.parseDouble(row[5]), Double.parseDouble(row[4])))
                  .lengthM());
      otherModes += state.modeNumber() == Long.parseLong(row[10]) && row[11].equals("1") ? 0 : 1;
      rows++;
    }
  }
}

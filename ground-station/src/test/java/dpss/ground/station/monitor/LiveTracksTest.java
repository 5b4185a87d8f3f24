package dpss.ground.station.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dpss.onboard.mission.Mission;
import dpss.onboard.port.log.Stage;
import dpss.testing.Statuses;
import java.util.List;
import org.junit.jupiter.api.Test;

class LiveTracksTest {
  private final Mission mission = Statuses.shift().mission();
  private final LiveTracks tracks = new LiveTracks(mission);
  private int nowS;

  /** For that long, these aircraft hold the places 0 and 1. */
  private void patrol(int durationS, int... holders) {
    for (int endS = nowS + durationS; nowS < endS; nowS++) {
      for (int place = 0; place < holders.length; place++) {
        tracks.hear(new Statuses(mission, holders[place]).onDuty(place, 900).status(), nowS);
      }
    }
  }

  private void leave(int uav) {
    tracks.hear(new Statuses(mission, uav).away(Stage.RETURNING).status(), nowS);
  }

  @Test
  void aReliefChangesTheHolderAndLeavesTheFleetConverged() {
    patrol(200, 0, 1);
    patrol(3, 2, 1);
    leave(0);
    patrol(1, 2, 1);
    assertThat(tracks.periods())
        .extracting(LiveTracks.Period::fromS, LiveTracks.Period::uavs)
        .containsExactly(tuple(0.0, List.of(0, 1)), tuple(200.0, List.of(2, 1)));
    assertThat(tracks.outlook().convergedS()).isZero();
  }

  @Test
  void theLeaverMayBeHeardToLeaveBeforeItsReliefIsHeardOnDuty() {
    patrol(200, 0, 1);
    leave(1);
    patrol(2, 0);
    patrol(1, 0, 2);
    assertThat(tracks.outlook().convergedS()).isZero();
  }

  @Test
  void aShortSilenceLeavesTheFleetConvergedAndALongOneDoesNot() {
    patrol(200, 0, 1);
    for (int silenceS : List.of(5, 600)) {
      tracks.drop(0);
      tracks.drop(1);
      nowS += silenceS;
      patrol(1, 0, 1);
      assertThat(tracks.outlook().text()).startsWith(silenceS == 5 ? "✓ Converged" : "Converging");
    }
  }

  @Test
  void anEmptyPlaceHasNoSegmentAndItsRefillBeginsTheCountAgain() {
    patrol(200, 0, 1);
    leave(1);
    patrol(1_000, 0);
    assertThat(tracks.periods().get(1).segments()).containsExactly(mission.segment(0));
    assertThat(tracks.outlook()).isEqualTo(Convergence.Outlook.NONE);
    patrol(5, 0, 3);
    assertThat(tracks.outlook().text()).startsWith("Converging");
    assertThat(tracks.outlook().dueS()).isGreaterThan(nowS);
  }

  @Test
  void theClockGoesOnWhileNobodyPatrols() {
    leave(1);
    nowS += 500;
    patrol(10, 0);
    nowS += 90;
    leave(0);
    assertThat(tracks.nowS()).isEqualTo(100);
  }

  @Test
  void afterEightHoursOnlyTheLastHalfHourIsHeld() {
    for (int relief = 0; relief < 48; relief++) {
      patrol(600, 0, 1 + relief % 3);
      leave(1 + relief % 3);
    }
    assertThat(tracks.count()).isEqualTo(2 * 8 * 3_600);
    assertThat(tracks.nowS() - tracks.fromS()).isEqualTo(1_800);
    assertThat(tracks.pointsAfter(0)).hasSize(2 * 1_800);
    assertThat(tracks.pointsAfter(tracks.count() - 3)).hasSize(3);
    assertThat(tracks.periods()).hasSizeLessThan(10);
  }
}

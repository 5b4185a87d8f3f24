package dpss.ground.replay.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.replay.Check;
import dpss.ground.replay.Sketch;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Timed;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.control.PatrolController;
import dpss.onboard.port.log.Header;
import dpss.onboard.port.log.Identity;
import dpss.testing.Missions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the logs say of their own decisions and timing. */
class LogChecksTest {
  /** A settled pair, each of which reports these figures. */
  private static Recording reporting(UavRecording.Decisions decisions, long lateTicks) {
    Recording drawn = new Sketch(Missions.line(2)).settled(1).recording();
    UavRecording.Vitals vitals = new UavRecording.Vitals(null, 1_000, lateTicks, null, List.of());
    List<UavRecording> uavs = new ArrayList<>();
    for (UavRecording uav : drawn.uavs()) {
      Header header =
          Header.of(
              0,
              drawn.plan(),
              new Identity(uav.uav(), "test", "boot", null),
              PatrolController.NAME);
      uavs.add(
          new UavRecording(
              uav.track(),
              List.of(header),
              List.of(),
              List.of(),
              List.of(),
              List.of(),
              List.of(),
              decisions,
              uav.control(),
              vitals));
    }
    return new Recording(
        drawn.plan(), uavs, List.of(), List.of(), List.of(), drawn.clocks(), List.of());
  }

  private static Check decisions(long ticks, Timed<String> difference) {
    return DecisionsCheck.of(
        reporting(
            new UavRecording.Decisions(ticks, difference == null ? 0 : 1, difference, List.of()),
            0));
  }

  @ParameterizedTest
  @CsvSource({
    "20, '40 of 2,000 ticks were late.'",
    "21, 'UAV 0 was late in 21 of 1,000 ticks; the limit is 10 and 1%.'"
  })
  void tenTicksAndOneInAHundredMayBeLate(long lateTicks, String detail) {
    assertThat(TimingCheck.of(reporting(null, lateTicks)).detail()).isEqualTo(detail);
  }

  @Test
  void decisionsPassOnlyIfSomeWereMadeAgainAndNoneDiffered() {
    assertThat(decisions(800, null).detail())
        .isEqualTo("The recorded inputs give the recorded outputs again in all 1,600 ticks.");
    assertThat(decisions(800, new Timed<>(7.0, "it differed")).detail())
        .isEqualTo("UAV 0 at 7.0 s it differed. 1 more followed.");
    assertThat(decisions(0, null).status()).isEqualTo(Check.Status.INCONCLUSIVE);
  }
}

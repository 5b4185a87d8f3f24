package dpss.ground.replay.recording;

import static java.util.Objects.requireNonNullElse;

import dpss.onboard.port.log.Gap;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Status;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the {@link Status} records of one log add up to. */
final class StatusDigest {
  final ClockOffsets gps = new ClockOffsets();
  final List<Gap> linkGaps = new ArrayList<>();
  @Nullable Double batteryUsedPercent;
  Status.Loop loop = new Status.Loop(0, 0, null);

  private @Nullable Double firstBatteryPercent;
  private boolean linkWasUp = true;

  void add(Status status) {
    gps.add(status.timeUs(), status.gpsClockUs());
    loop = status.loop();
    Double batteryPercent = status.batteryPercent();
    if (batteryPercent != null) {
      firstBatteryPercent = requireNonNullElse(firstBatteryPercent, batteryPercent);
      batteryUsedPercent = firstBatteryPercent - batteryPercent;
    }
    // Before the flight the link is still being made; that is no gap.
    boolean linkUp = status.linkUp() || status.stage() == Stage.PREFLIGHT;
    if (!linkWasUp) {
      Gap open = linkGaps.remove(linkGaps.size() - 1);
      linkGaps.add(new Gap(open.timeUs(), status.timeUs(), open.reason()));
    } else if (!linkUp) {
      linkGaps.add(new Gap(status.timeUs(), status.timeUs(), "no link"));
    }
    linkWasUp = linkUp;
  }
}

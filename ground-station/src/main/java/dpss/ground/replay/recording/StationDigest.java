package dpss.ground.replay.recording;

import dpss.ground.replay.recording.ticks.Pages;
import dpss.onboard.control.Ends;
import dpss.onboard.control.Inputs;
import dpss.onboard.control.Outputs;
import dpss.onboard.control.Pins;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.patrol.Phase;
import dpss.onboard.port.log.Header;
import dpss.onboard.port.log.Identity;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.Status;
import dpss.onboard.port.log.Tick;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One log of the ground station: when it heard each UAV, and the operator's notes. */
final class StationDigest {
  final StationLog.Opened opened;
  final List<Remark> notes = new ArrayList<>();

  /** By boot, in the order in which they were first heard. */
  final Map<String, ClockOffsets> arrivals = new LinkedHashMap<>();

  /** Stand-ins for logs that never came home, by boot. */
  final Map<String, LogDigest> telemetry = new LinkedHashMap<>();

  private final String origin;
  private final Function<Setting, PatrolPlan> plans;

  private final Pages memory;
  private @Nullable Status lastHeard;

  /** A note, with the last status that had been heard when it was written. */
  record Remark(StationLog.Note note, @Nullable Status after) {}

  StationDigest(
      String origin, StationLog.Opened opened, Function<Setting, PatrolPlan> plans, Pages memory) {
    this.memory = memory;
    this.origin = origin;
    this.opened = opened;
    this.plans = plans;
  }

  void add(LogRecord record) {
    if (record instanceof StationLog.Note note) {
      notes.add(new Remark(note, lastHeard));
    } else if (record instanceof StationLog.Heard heard) {
      add(heard.timeUs(), heard.status());
    }
  }

  private void add(long heardUs, Status status) {
    PatrolPlan plan = plans.apply(status.setting());
    if (!status.fingerprint().equals(plan.mission().fingerprint())) {
      return;
    }
    arrivals
        .computeIfAbsent(status.bootId(), boot -> new ClockOffsets())
        .add(status.timeUs(), heardUs);
    LogDigest log = telemetry.computeIfAbsent(status.bootId(), boot -> standIn(plan, status));
    lastHeard = status;
    Outputs outputs = status.outputs();
    Inputs inputs =
        outputs == null
            ? null
            : new Inputs(
                status.positionM(),
                outputs.velocityMps(),
                Pins.QUIET,
                List.of(),
                Ends.NONE,
                outputs.phase() == Phase.LEAVING);
    log.write(new Tick(status.timeUs(), status.loop().ticks(), status.fix(), inputs, outputs));
    log.write(status);
  }

  private LogDigest standIn(PatrolPlan plan, Status status) {
    Identity identity = new Identity(status.uav(), "unknown", status.bootId(), status.runId());
    return new LogDigest(
        origin, plan, Header.of(status.timeUs(), plan, identity, LogDigest.TELEMETRY), memory);
  }
}

package dpss.ground.replay.recording;

import dpss.ground.replay.recording.ticks.Pages;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.port.log.Header;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.LogSink;
import java.util.ArrayList;
import java.util.List;

/** The logs of one simulated run, digested as they are written and never stored. For one thread. */
public final class MemoryLogs {
  private final PatrolPlan plan;
  private final Pages memory = new Pages();
  private final List<LogDigest> digests = new ArrayList<>();

  public MemoryLogs(PatrolPlan plan) {
    this.plan = plan;
  }

  /** The log of one start of a program. It drops what is written before its header. */
  public LogSink open() {
    return new LogSink() {
      private LogSink digest = record -> {};

      @Override
      public void write(LogRecord record) {
        if (record instanceof Header header) {
          LogDigest opened = new LogDigest("UAV " + header.uav() + "'s log", plan, header, memory);
          digests.add(opened);
          digest = opened;
        }
        digest.write(record);
      }
    };
  }

  /** All that has been written, as one flight. */
  public Recording recording() {
    List<LogDigest> withTicks = digests.stream().filter(log -> log.samples.size() > 0).toList();
    if (withTicks.isEmpty()) {
      return Recording.empty(plan);
    }
    return new FlightAssembler(plan, List.of(), new ArrayList<>()).assemble(withTicks);
  }
}

package dpss.ground.replay.recording;

import dpss.ground.replay.recording.audit.DecisionAudit;
import dpss.ground.replay.recording.ticks.AircraftState;
import dpss.ground.replay.recording.ticks.Pages;
import dpss.ground.replay.recording.ticks.Samples;
import dpss.onboard.control.Outputs;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.patrol.Estimate;
import dpss.onboard.port.log.Event;
import dpss.onboard.port.log.Gap;
import dpss.onboard.port.log.Header;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.LogSink;
import dpss.onboard.port.log.Status;
import dpss.onboard.port.log.StretchMoved;
import dpss.onboard.port.log.Tick;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a verdict needs of one log, collected as it is read or written. Its times are still on its
 * own clock.
 */
final class LogDigest implements LogSink {
  /** The controller named by a log that was rebuilt from telemetry, at one tick a second. */
  static final String TELEMETRY = "telemetry";

  /** Far beyond any flight, and small enough for {@link Samples}. */
  private static final long MAX_TIME_US = 1L << 50;

  final String origin;
  final Header header;
  final Samples samples;
  final FlightDigest flight;
  final DecisionAudit audit;
  final StatusDigest statuses = new StatusDigest();
  final List<Long> startsUs = new ArrayList<>();
  final List<Belief> beliefs = new ArrayList<>();
  final List<Event> events = new ArrayList<>();
  final List<Gap> gaps = new ArrayList<>();
  final List<StretchMoved> stretches = new ArrayList<>();

  /** Null for a log that came from no file. */
  @Nullable LogSource source;

  /** Whether the file ends without its closing records. */
  boolean cut;

  private final PatrolPlan plan;
  private boolean patrolling;

  record Belief(long timeUs, Estimate estimate) {}

  /** {@code origin} names the log in messages. */
  LogDigest(String origin, PatrolPlan plan, Header header, Pages memory) {
    this.samples = new Samples(memory);
    this.flight = new FlightDigest(header);
    this.origin = origin;
    this.plan = plan;
    this.header = header;
    this.audit = new DecisionAudit(plan, header);
  }

  @Override
  public void write(LogRecord record) {
    audit.accept(record);
    if (record instanceof Tick tick) {
      add(tick);
    } else if (record instanceof Status status) {
      statuses.add(status);
      AircraftState amended = flight.after(status);
      if (amended != null && samples.size() > 0 && status.timeUs() == lastUs()) {
        samples.amend(amended);
      }
    } else if (record instanceof Event event) {
      events.add(event);
    } else if (record instanceof Gap gap) {
      gaps.add(gap);
      flight.control.forget();
    } else if (record instanceof StretchMoved moved) {
      stretches.add(moved);
    }
  }

  private void add(Tick tick) {
    boolean inOrder = samples.size() == 0 || tick.timeUs() > lastUs();
    if (!inOrder || tick.timeUs() < 0 || tick.timeUs() > MAX_TIME_US) {
      return;
    }
    samples.add(tick, flight.after(tick), plan);
    Outputs outputs = tick.outputs();
    if (outputs != null && !patrolling) {
      startsUs.add(tick.timeUs());
    }
    patrolling = outputs != null;
    Estimate estimate = outputs == null ? null : outputs.estimate();
    if (estimate != null
        && (beliefs.isEmpty() || !beliefs.get(beliefs.size() - 1).estimate().equals(estimate))) {
      beliefs.add(new Belief(tick.timeUs(), estimate));
    }
  }

  int uav() {
    return header.uav();
  }

  long firstUs() {
    return samples.timeUs(0);
  }

  long lastUs() {
    return samples.timeUs(samples.size() - 1);
  }
}

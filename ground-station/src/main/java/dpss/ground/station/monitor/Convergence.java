package dpss.ground.station.monitor;

import static java.util.Objects.requireNonNull;

import dpss.ground.replay.Tolerances;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.support.text.Text;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Judges, as positions come in, whether the fleet keeps to its segments. */
final class Convergence {
  private final Mission mission;
  private final Map<Setting, PatrolPlan> plans = new EnumMap<>(Setting.class);
  private @Nullable Tolerances tolerances;
  private double settlingSinceS;
  private double insideSinceS;

  /** One of the two times is given, or neither if nothing can be said. */
  record Outlook(String text, @Nullable Double convergedS, @Nullable Double dueS) {
    static final Outlook NONE = new Outlook("", null, null);
  }

  Convergence(Mission mission) {
    this.mission = mission;
  }

  /**
   * From now on {@code uavs} share the stretch, and have their full time to find their segments.
   */
  void beginSettling(Setting setting, Span stretch, int uavs, double nowS) {
    PatrolPlan plan = plans.computeIfAbsent(setting, one -> PatrolPlan.of(mission, one));
    if (tolerances == null || tolerances.uavs() != uavs || !tolerances.stretch().equals(stretch)) {
      tolerances = Tolerances.of(plan, stretch, uavs);
    }
    settlingSinceS = nowS;
  }

  /** What was seen until now says nothing of the fleet from here on. */
  void forget(double nowS) {
    insideSinceS = nowS;
  }

  void see(Span segment, double positionM, double nowS) {
    if (segment.excessM(positionM) > requireNonNull(tolerances).marginM()) {
      insideSinceS = nowS;
    }
  }

  Outlook outlook(double nowS) {
    if (tolerances == null) {
      return Outlook.NONE;
    }
    if (nowS - insideSinceS >= tolerances.timeToTellS()) {
      return new Outlook(
          Text.format("✓ Converged since %,.0f s", insideSinceS), insideSinceS, null);
    }
    boolean learns = mission.fleet().algorithm() == Fleet.Algorithm.B;
    double dueS = settlingSinceS + tolerances.convergenceLimitS(true);
    String basis = learns ? " (from 5T, a conjecture)" : "";
    String text =
        insideSinceS > dueS
            ? "⚠ Not converged; it was due by %,.0f s%s"
            : "Converging; due by %,.0f s%s";
    return new Outlook(Text.format(text, dueS, basis), null, dueS);
  }
}

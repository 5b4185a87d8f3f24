package dpss.ground.report.export;

import dpss.ground.replay.recording.LogReader;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.geo.Fix;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.Tick;
import org.jspecify.annotations.Nullable;

/**
 * What relates an aircraft's heights, which count from the site, to those that other formats
 * define. What is not known is null.
 *
 * @param siteAmslM the site above sea level
 * @param geoidM sea level above the WGS 84 ellipsoid
 */
record Datum(@Nullable Double siteAmslM, @Nullable Double geoidM) {
  private static final Datum UNKNOWN = new Datum(null, null);

  /** The mission's word counts first, and then what the autopilot said as it first took off. */
  static Datum of(Mission mission, UavRecording uav) {
    Datum reported =
        uav.origins().stream()
            .map(Datum::reportedIn)
            .filter(datum -> datum.siteAmslM() != null)
            .findFirst()
            .orElse(UNKNOWN);
    Double stated = mission.layers().siteAmslM();
    Double siteAmslM = stated != null ? stated : mission.terrain().siteAmslM();
    return siteAmslM == null ? reported : new Datum(siteAmslM, reported.geoidM());
  }

  private static Datum reportedIn(UavRecording.Origin log) {
    try (LogReader reader = new LogReader(log.source(), Tick.class::equals)) {
      for (LogRecord record = reader.next(); record instanceof Tick tick; record = reader.next()) {
        if (tick.sensed() == null) {
          break; // no autopilot, or a log of release 1
        }
        VehicleState vehicle = tick.sensed().vehicle();
        Fix fix = tick.fix();
        if (vehicle != null && vehicle.flying() && vehicle.position() != null && fix != null) {
          return new Datum(
              vehicle.position().amslM() - fix.altitudeM(),
              vehicle.gps() == null ? null : vehicle.gps().geoidM());
        }
      }
    }
    return UNKNOWN;
  }

  /** The site above the ellipsoid. */
  @Nullable Double siteEllipsoidM() {
    return siteAmslM == null || geoidM == null ? null : siteAmslM + geoidM;
  }
}

package dpss.ground.sim.firmware;

import dpss.ground.plan.Geofence;
import dpss.ground.sim.run.Run;
import dpss.ground.sim.world.Airfield;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.Terrain;
import dpss.onboard.parameters.AutopilotSettings;
import dpss.onboard.support.text.Text;
import java.util.List;

/** A mission as real simulators can fly it: where each stands, and the fence that all get. */
public final class FirmwareRun {
  /** MAVLink's system ids, less the ground station's. */
  private static final int MAX_AIRCRAFT = 254;

  private static final double LEAST_HEIGHT_M = 5;
  private static final int HEIGHT_SAMPLES = 2_000;

  private final Run run;
  private final Mission mission;
  private final Airfield airfield;
  private final Launch launch;
  private final List<GeoPoint> fence;

  private FirmwareRun(Run run, Airfield airfield, Launch launch) {
    this.run = run;
    this.airfield = airfield;
    this.launch = launch;
    mission = airfield.mission();
    fence = Geofence.of(mission).keepIn();
  }

  /** Refuses a run that they cannot fly. */
  public static FirmwareRun of(Run run) {
    Mission mission = run.plan().mission();
    Launch launch = mission.launch();
    Airfield airfield = run.airfield();
    if (launch == null || airfield == null) {
      throw new BadInputException(
          "--firmware flies from pad to pad, and this mission has no [launch]. Write one that has,"
              + " with 'dpss init --launch LAT,LON'.");
    }
    if (mission.proximity().usesPins()) {
      throw new BadInputException(
          "the real simulators have no proximity pins. Set proximity.source to \"beacon\".");
    }
    FirmwareRun planned = new FirmwareRun(run, airfield, launch);
    if (planned.aircraft() > MAX_AIRCRAFT) {
      throw new BadInputException("--firmware flies at most " + MAX_AIRCRAFT + " aircraft.");
    }
    planned.requireAbovePads();
    return planned;
  }

  /** Each simulator's ground is level with its own pad, whatever the mission's is. */
  private void requireAbovePads() {
    Terrain terrain = mission.terrain();
    Perimeter path = mission.perimeter();
    double lowestM = Double.POSITIVE_INFINITY;
    for (int sample = 0; sample <= HEIGHT_SAMPLES; sample++) {
      lowestM =
          Math.min(lowestM, terrain.surfaceM(path.at(path.lengthM() * sample / HEIGHT_SAMPLES)));
    }
    for (int uav = 0; uav < aircraft(); uav++) {
      double abovePadM = lowestM + mission.layers().altitudeM(uav) - terrain.groundM(pad(uav));
      if (terrain.steepestSlope() > 0 && abovePadM < LEAST_HEIGHT_M) {
        throw new BadInputException(
            Text.format(
                "a real simulator's ground is level with its pad, and UAV %d would fly into it: its"
                    + " layer comes down to %.0f m above the pad. Launch from the lowest part of the"
                    + " perimeter, or leave out --firmware.",
                uav, abovePadM));
      }
    }
  }

  Run run() {
    return run;
  }

  Mission mission() {
    return mission;
  }

  int aircraft() {
    return airfield.pads().size();
  }

  double turnaroundS() {
    return launch.turnaroundS();
  }

  double enduranceS() {
    return airfield.enduranceS();
  }

  List<GeoPoint> fence() {
    return fence;
  }

  int system(int uav) {
    return uav + 1;
  }

  SimulatorSetup setup(int uav, int companionPort, int controlPort) {
    return new SimulatorSetup(
        system(uav),
        pad(uav),
        groundAmslM(pad(uav)),
        enduranceS(),
        new AutopilotSettings(mission, uav, null),
        companionPort,
        controlPort);
  }

  double groundAmslM(GeoPoint place) {
    return airfield.site().amslM() + mission.terrain().groundM(place);
  }

  private GeoPoint pad(int uav) {
    return launch.pads().get(uav);
  }
}

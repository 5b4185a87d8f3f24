package dpss.ground.sim.firmware;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.parameters.AutopilotSettings;

/**
 * Where one simulator stands, and how it is reached.
 *
 * @param companionPort on loopback, where it sends what is for the flight program
 * @param controlPort on loopback, where it sends what is for the bench
 */
record SimulatorSetup(
    int system,
    GeoPoint pad,
    double padAmslM,
    double enduranceS,
    AutopilotSettings settings,
    int companionPort,
    int controlPort) {}

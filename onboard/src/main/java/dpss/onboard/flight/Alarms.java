package dpss.onboard.flight;

/**
 * How long each trouble of a sortie has lasted. They are durations, not times, so that they still
 * hold after a restart.
 *
 * @param quietS since the last set-point was sent
 * @param stalls rises by one with each stall of the loop, and falls by one a minute
 * @param poorPositionS falls half as fast as it rises, so that a fix which comes and goes adds up
 * @param notLandingS for which the autopilot, told to bring it down, has kept it armed and still
 */
record Alarms(
    double quietS,
    double stalls,
    double poorPositionS,
    double offRouteS,
    double offLayerS,
    double noBrokerS,
    double notLandingS) {
  static final Alarms NONE = new Alarms(0, 0, 0, 0, 0, 0, 0);

  Alarms quietFor(double durationS) {
    return new Alarms(
        durationS, stalls, poorPositionS, offRouteS, offLayerS, noBrokerS, notLandingS);
  }
}

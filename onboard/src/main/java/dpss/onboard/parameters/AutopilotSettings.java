package dpss.onboard.parameters;

import static dpss.onboard.parameters.SettingRow.set;
import static java.util.Objects.requireNonNullElse;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.autopilot.Parameter;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.route.ReturnHeights;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/**
 * The parameters that one aircraft's autopilot needs for a mission: those that decide what happens
 * when this program cannot, and those that would end or slow the patrol. One table serves both the
 * parameter files and preflight, so that a file always passes.
 */
public final class AutopilotSettings {
  private static final double CLIMB_MPS = 2;
  private static final double DESCENT_MPS = 1.3;
  private static final double JERK_MPS3 = 15;
  private static final double RETURN_TOLERANCE_M = 0.5;

  /** Room for height errors, over the greatest height that is planned. */
  private static final double UNDER_FENCE_M = 5;

  /** A pack that is flat has about this share of its voltage when full. */
  private static final double FLAT_VOLTAGE_SHARE = 0.7;

  private static final int FENCE_CEILING = 1;
  private static final int FENCE_CIRCLE = 2;
  private static final int FENCE_POLYGON = 4;

  /** FS_OPTIONS: a landing goes on in any failsafe, and a pilot's flight if the station is lost. */
  private static final int CARRY_ON = 8 | 16;

  private static final String TOO_SLOW = "it would fall behind its set-points";
  private static final String RUNS_ON = "it would not stop in good time when set-points do";
  private static final String HOVERS =
      "without this program it would hover until the battery is flat";
  private static final String NEVER_LANDS = "its own return would end in a hover";
  private static final String FENCED_IN = "its fence would end the patrol";
  private static final String AVOIDS = "it would break off the patrol when it hears a neighbour";
  private static final String PRE_EMPTS = "it would take over before this program has come home";

  private final Mission mission;
  private final int uav;

  /** Above the pad; no part of the flight is higher. */
  private final double returnHeightM;

  /** Whether the autopilot's own way home stays under the ceiling. If not, it lands in place. */
  private final boolean returns;

  private @Nullable Judged judged;

  /** Preflight asks in every tick, and the answer seldom changes. */
  private record Judged(
      Map<String, Double> told, @Nullable GeoPoint place, long volts, List<String> problems) {}

  /**
   * What the table's rows depend on besides the mission. Nothing is told when a file is written.
   */
  private record Found(Map<String, Double> told, double reachM, double volts) {
    double of(Parameter parameter, double otherwise) {
      return told.getOrDefault(parameter.name(), otherwise);
    }
  }

  /** {@code padHeightM} is the pad's height above the site, if that has been surveyed. */
  public AutopilotSettings(Mission mission, int uav, @Nullable Double padHeightM) {
    this.mission = mission;
    this.uav = uav;
    ReturnHeights.ReturnHeight height = ReturnHeights.of(mission, uav);
    returnHeightM = height.abovePadM() - (onHills() ? 0 : requireNonNullElse(padHeightM, 0.0));
    returns = height.underCeiling();
  }

  /**
   * The charge at which the autopilot's own battery failsafe takes over. It is under the reserve,
   * which is this program's to keep, and within what PX4 allows.
   */
  public static double failsafePercent(Mission mission) {
    return Math.max(5, Math.min(25, mission.flight().reservePercent() / 2));
  }

  /**
   * What a parameter file sets, in metres and seconds. ArduCopter counts its battery in mAh, so
   * without a {@code batteryMah} its thresholds are left out.
   */
  public Map<Parameter, Double> advised(Autopilot.Kind kind, @Nullable Double batteryMah) {
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    for (SettingRow row : rows(kind, new Found(Map.of(), 0, 0), batteryMah)) {
      if (row.value() != null) {
        values.put(row.parameter(), row.value());
      }
    }
    return Collections.unmodifiableMap(values);
  }

  /** As {@link #advised}, in the names and units of Copter 4.6 and PX4. */
  public Map<String, Double> values(Autopilot.Kind kind, @Nullable Double batteryMah) {
    Map<String, Double> values = new LinkedHashMap<>();
    advised(kind, batteryMah)
        .forEach(
            (parameter, value) ->
                values.put(parameter.name(), value * parameter.spellings().get(0).scale()));
    return values;
  }

  /** What is wrong with the values that the autopilot has {@code told}, each with its remedy. */
  public List<String> problems(VehicleState vehicle, Map<String, Double> told) {
    GeoPoint place = vehicle.home() == null ? null : vehicle.home().place();
    long volts = Math.round(requireNonNullElse(vehicle.batteryVolts(), 0.0));
    if (judged == null
        || judged.volts() != volts
        || !Objects.equals(judged.place(), place)
        || !judged.told().equals(told)) {
      Found found = new Found(told, reachM(place), (double) volts);
      List<String> problems =
          rows(vehicle.kind(), found, told.get(Parameter.BATT_CAPACITY.name())).stream()
              .map(row -> row.problem(told))
              .filter(Objects::nonNull)
              .toList();
      judged = new Judged(told, place, volts, problems);
    }
    return judged.problems();
  }

  private List<SettingRow> rows(Autopilot.Kind kind, Found found, @Nullable Double batteryMah) {
    if (kind == Autopilot.Kind.PX4) {
      return px4(found);
    }
    List<SettingRow> rows = new ArrayList<>(arduCopterFlight(found));
    rows.addAll(arduCopterBattery(found, batteryMah));
    rows.addAll(arduCopterFence(found));
    return rows;
  }

  private List<SettingRow> arduCopterFlight(Found found) {
    return List.of(
        set(Parameter.SYSID_THISMAV, systemId()),
        set(Parameter.GUID_TIMEOUT, 1.5)
            .refuseUnless(within(0.5, 3), RUNS_ON)
            .advising("%s, or from 0.5 to 3")
            .onEveryFirmware(),
        atLeast(Parameter.WPNAV_SPEED, fastestMps(), 10),
        acceleration(),
        set(Parameter.PSC_JERK_XY, JERK_MPS3),
        atLeast(Parameter.WPNAV_SPEED_UP, CLIMB_MPS, 2.5),
        atLeast(Parameter.WPNAV_SPEED_DN, DESCENT_MPS, 1.5),
        returnHeight(Parameter.RTL_ALT),
        set(Parameter.RTL_CLIMB_MIN, 0)
            .refuseUnless(oneOf(0), "it would climb out of its layer to return")
            .onEveryFirmware(),
        set(Parameter.RTL_ALT_FINAL, 0).refuseUnless(oneOf(0), NEVER_LANDS),
        set(Parameter.AVD_ENABLE, 0)
            .refuseUnless(on -> on == 0 || found.of(Parameter.AVD_F_ACTION, 1) <= 1, AVOIDS)
            .advising("%s, or AVD_F_ACTION to 1 (Report)"));
  }

  private List<SettingRow> arduCopterBattery(Found found, @Nullable Double capacityMah) {
    double share = failsafePercent(mission) / 100;
    Double lowMah = capacityMah == null ? null : Double.valueOf(Math.rint(share * capacityMah));
    Double criticalMah = lowMah == null ? null : Double.valueOf(Math.rint(lowMah / 2));
    double lowVolts = found.of(Parameter.BATT_LOW_VOLT, 0);
    boolean voltageFires = lowVolts > 0 && lowVolts >= FLAT_VOLTAGE_SHARE * found.volts();
    double mostMah = requireNonNullElse(capacityMah, Double.MAX_VALUE) * (mostPercent() / 100);
    String advice = Text.format("%.0f%% of BATT_CAPACITY", 100 * share);
    return List.of(
        set(Parameter.BATT_FS_LOW_ACT, returns ? 2 : 1)
            .refuseUnless(action -> action != 0, HOVERS)
            .advising(returns ? "%s (RTL)" : "%s (Land)")
            .onEveryFirmware(),
        set(Parameter.BATT_FS_LOW_ACT, returns ? 2 : 1)
            .refuseUnless(action -> action != 5, "a low battery would stop its motors in the air"),
        set(Parameter.BATT_FS_LOW_ACT, returns ? 2 : 1)
            .refuseUnless(action -> returns || oneOf(0, 1, 5, 7).test(action), overCeiling()),
        set(Parameter.BATT_FS_CRT_ACT, 1)
            .refuseUnless(action -> action != 5, "a low battery would stop its motors in the air")
            .advising("%s (Land)"),
        set(Parameter.FS_OPTIONS, CARRY_ON),
        set(Parameter.BATT_CAPACITY, capacityMah),
        set(Parameter.BATT_CRT_MAH, criticalMah),
        set(Parameter.BATT_LOW_MAH, lowMah)
            .refuseUnless(
                mah -> mah > 0 || voltageFires,
                "with this BATT_LOW_VOLT its battery failsafe would never act")
            .advising(lowMah == null ? advice : "%s"),
        set(Parameter.BATT_LOW_MAH, lowMah)
            .refuseUnless(mah -> mah <= mostMah, PRE_EMPTS)
            .advising(lowMah == null ? advice : "%s"));
  }

  /** A mission with pads has a fence to load; for any other the crew decides whether to use one. */
  private List<SettingRow> arduCopterFence(Found found) {
    boolean whole = mission.wholeFlight();
    int fences =
        found.of(Parameter.FENCE_ENABLE, 0) == 0 ? 0 : (int) found.of(Parameter.FENCE_TYPE, 0);
    return List.of(
        set(Parameter.FENCE_ENABLE, whole ? Double.valueOf(1) : null),
        set(Parameter.FENCE_TYPE, FENCE_CEILING | FENCE_POLYGON),
        set(Parameter.FENCE_ACTION, returns ? 1 : 2),
        set(Parameter.FENCE_ALT_MAX, fenceCeilingM())
            .refuseUnless(
                heightM ->
                    (fences & FENCE_CEILING) == 0 || heightM >= returnHeightM + UNDER_FENCE_M,
                FENCED_IN),
        set(Parameter.FENCE_RADIUS, null)
            .refuseUnless(
                radiusM -> (fences & FENCE_CIRCLE) == 0 || radiusM >= found.reachM(), FENCED_IN)
            .advising(Text.format("%.0f or more, or FENCE_TYPE to 5", found.reachM())));
  }

  private List<SettingRow> px4(Found found) {
    boolean fenced = found.of(Parameter.GF_ACTION, 2) > 1;
    return List.of(
        set(Parameter.MAV_SYS_ID, systemId()),
        set(Parameter.COM_OF_LOSS_T, 1).refuseUnless(within(0.8, 3), RUNS_ON).onEveryFirmware(),
        set(Parameter.COM_OBL_RC_ACT, 5)
            .refuseUnless(oneOf(3, 5), "it could sink or drift when set-points stop")
            .advising("%s (Hold) or 3 (Return)")
            .onEveryFirmware(),
        set(Parameter.COM_OBL_RC_ACT, 5)
            .refuseUnless(action -> returns || action != 3, overCeiling()),
        atLeast(Parameter.MPC_XY_VEL_MAX, fastestMps(), 12),
        atLeast(Parameter.MPC_Z_VEL_MAX_UP, CLIMB_MPS, 3),
        atLeast(Parameter.MPC_Z_VEL_MAX_DN, DESCENT_MPS, 1.5),
        returnHeight(Parameter.RTL_RETURN_ALT),
        set(Parameter.RTL_CONE_ANG, onHills() ? Double.valueOf(0) : null)
            .refuseUnless(
                angle -> !onHills() || angle <= 45, "it would return too low to clear the hills"),
        set(Parameter.RTL_LAND_DELAY, 0).refuseUnless(delayS -> delayS >= 0, NEVER_LANDS),
        set(Parameter.NAV_TRAFF_AVOID, 1).refuseUnless(oneOf(0, 1), AVOIDS).advising("%s (Warn)"),
        set(Parameter.COM_LOW_BAT_ACT, returns ? 3 : 2)
            .refuseUnless(action -> action != 0, HOVERS)
            .advising(returns ? "%s (Return, then Land)" : "%s (Land)")
            .onEveryFirmware(),
        set(Parameter.COM_LOW_BAT_ACT, returns ? 3 : 2)
            .refuseUnless(action -> returns || oneOf(0, 2).test(action), overCeiling()),
        set(Parameter.BAT_CRIT_THR, failsafePercent(mission) / 100)
            .refuseUnless(share -> 100 * share <= mostPercent(), PRE_EMPTS),
        set(Parameter.GF_ACTION, returns ? 3 : 5)
            .refuseUnless(action -> action != 4, "a breach would stop its motors in the air"),
        set(Parameter.GF_MAX_VER_DIST, fenceCeilingM())
            .refuseUnless(
                heightM -> !fenced || heightM == 0 || heightM >= returnHeightM + UNDER_FENCE_M,
                FENCED_IN),
        set(Parameter.GF_MAX_HOR_DIST, 0)
            .refuseUnless(
                radiusM -> !fenced || radiusM == 0 || radiusM >= found.reachM(), FENCED_IN)
            .advising(Text.format("0, or %.0f or more", found.reachM())));
  }

  /**
   * An autopilot returns at this height or at its present one, whichever is greater. So on level
   * ground any lower setting will do, but on hills it has to be the one that clears them.
   */
  private SettingRow returnHeight(Parameter parameter) {
    double wantedM = onHills() ? returnHeightM : Math.floor(returnHeightM);
    double leastM = onHills() ? wantedM - RETURN_TOLERANCE_M : 0;
    return set(parameter, wantedM)
        .refuseUnless(
            within(leastM, returnHeightM + RETURN_TOLERANCE_M),
            onHills()
                ? "it would return into the hills, or at the height of another"
                : "it would return through the layers of others")
        .advising(onHills() ? "%s" : "%s or less")
        .onEveryFirmware();
  }

  /**
   * ArduCopter smooths our set-points again, by this limit. With little to spare it falls behind at
   * a corner, speeds up to catch up, and then cannot brake: at its default it passed a pad by 11 m.
   */
  private SettingRow acceleration() {
    double ownMps2 = mission.flight().envelope().accelerationMps2();
    double leastMps2 = mission.wholeFlight() ? 1.5 * ownMps2 : ownMps2;
    return set(Parameter.WPNAV_ACCEL, Math.max(2.5, 2 * ownMps2))
        .refuseUnless(
            limit -> limit >= leastMps2 - 1e-3, "it would overshoot its turns and its pad");
  }

  /** The file gives room to catch up after a turn, and never less than the {@code usual} value. */
  private static SettingRow atLeast(Parameter parameter, double needed, double usual) {
    return set(parameter, needed <= usual ? usual : Math.ceil(1.2 * needed))
        .refuseUnless(limit -> limit >= needed - 1e-3, TOO_SLOW);
  }

  private static DoublePredicate within(double least, double most) {
    return value -> value >= least && value <= most;
  }

  private static DoublePredicate oneOf(Integer... choices) {
    Set<Integer> accepted = Set.of(choices);
    return value -> value == Math.rint(value) && accepted.contains((int) value);
  }

  private static String overCeiling() {
    return "it would return over the ceiling to clear the hills";
  }

  private boolean onHills() {
    return mission.wholeFlight() && mission.terrain().steepestSlope() > 0;
  }

  /** Null past the last that MAVLink has; 255 is the ground station's. */
  private @Nullable Double systemId() {
    return uav + 1 < 255 ? Double.valueOf(uav + 1) : null;
  }

  private double fastestMps() {
    Launch launch = mission.launch();
    return Math.max(mission.fleet().speedMps(), launch == null ? 0 : launch.speedMps());
  }

  /** The highest charge at which the autopilot may take over. */
  private double mostPercent() {
    return Math.max(failsafePercent(mission), 0.75 * mission.flight().reservePercent()) + 0.1;
  }

  private double fenceCeilingM() {
    return Math.ceil(returnHeightM + 3 * UNDER_FENCE_M);
  }

  /** How far the aircraft gets from {@code home}; 0 while that is not known. */
  private double reachM(@Nullable GeoPoint home) {
    if (home == null) {
      return 0;
    }
    double furthestM = 0;
    for (GeoPoint point : mission.perimeter().points()) {
      furthestM = Math.max(furthestM, home.offsetTo(point).lengthM());
    }
    return Math.ceil(furthestM + mission.flight().corridorM());
  }
}

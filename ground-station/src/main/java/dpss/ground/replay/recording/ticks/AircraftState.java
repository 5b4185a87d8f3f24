package dpss.ground.replay.recording.ticks;

import dpss.onboard.port.log.Stage;
import java.util.List;

/**
 * What a tick says of the flight around the rule. It packs into 32 bits.
 *
 * @param paused whether the supervisor kept a UAV on patrol from flying what the rule asked for
 * @param ruleNumber the place in the rule that the aircraft holds while on patrol
 * @param batteryPercent in whole percents, rounded down; {@link #UNKNOWN} if it is not known
 */
public record AircraftState(
    Stage stage,
    boolean airborne,
    boolean paused,
    int aircraft,
    int ruleNumber,
    int batteryPercent) {
  public static final int UNKNOWN = 127;

  private static final List<Stage> STAGES = List.of(Stage.values());
  private static final int STAGE_MASK = 15;
  private static final int AIRBORNE = 1 << 4;
  private static final int PAUSED = 1 << 5;
  private static final int AIRCRAFT_SHIFT = 6;
  private static final int RULE_NUMBER_SHIFT = 15;
  private static final int NUMBER_MASK = 511;
  private static final int BATTERY_SHIFT = 24;

  int pack() {
    return STAGES.indexOf(stage)
        | (airborne ? AIRBORNE : 0)
        | (paused ? PAUSED : 0)
        | (aircraft & NUMBER_MASK) << AIRCRAFT_SHIFT
        | (ruleNumber & NUMBER_MASK) << RULE_NUMBER_SHIFT
        | batteryPercent << BATTERY_SHIFT;
  }

  public static Stage stage(int packed) {
    return STAGES.get(packed & STAGE_MASK);
  }

  public static boolean airborne(int packed) {
    return (packed & AIRBORNE) != 0;
  }

  public static boolean paused(int packed) {
    return (packed & PAUSED) != 0;
  }

  public static int aircraft(int packed) {
    return packed >> AIRCRAFT_SHIFT & NUMBER_MASK;
  }

  public static int ruleNumber(int packed) {
    return packed >> RULE_NUMBER_SHIFT & NUMBER_MASK;
  }

  public static int batteryPercent(int packed) {
    return packed >> BATTERY_SHIFT;
  }
}

package dpss.testing;

import dpss.onboard.geo.Fix;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Status;
import dpss.onboard.port.radio.DutyReport;
import dpss.onboard.port.radio.DutyReport.Duty;
import java.util.List;

/** Builds what one aircraft of a mission might tell the ground station. */
public final class Statuses {
  private final Mission mission;
  private final int uav;
  private Stage stage = Stage.WAITING;
  private DutyReport duty;
  private Fix fix;
  private Double positionM;
  private double batteryPercent = 100;
  private List<String> alerts = List.of();
  private String fingerprint;

  /** It stands on the ground, fit to fly. */
  public Statuses(Mission mission, int uav) {
    this.mission = mission;
    this.uav = uav;
    fingerprint = mission.fingerprint();
    duty = DutyReport.withoutPlace(uav, Duty.GROUNDED);
  }

  /** Two places on a line of 400 m, and two spares. */
  public static Missions shift() {
    return Missions.line(2)
        .withBeacons()
        .set("fleet", "spares", 2)
        .set("fleet", "endurance_s", 1_500)
        .launchFrom(-40, 140, -40, 180, -40, 220, -40, 260);
  }

  public Statuses in(Stage other) {
    stage = other;
    return this;
  }

  public Statuses withWord(double forS) {
    duty = new DutyReport(uav, Duty.READY, -1, forS, 0, 1, 0);
    return this;
  }

  /** In the middle of that place's segment. */
  public Statuses onDuty(int place, double leavesInS) {
    positionM = (place + 0.5) * mission.segmentM();
    GeoPoint middle = mission.perimeter().at(positionM);
    fix = new Fix(middle.latitude(), middle.longitude(), mission.layers().altitudeM(uav));
    return bound(Duty.ON_DUTY, place, leavesInS).in(Stage.PATROL);
  }

  public Statuses bound(Duty part, int place, double leavesInS) {
    duty = new DutyReport(uav, part, place, leavesInS, positionM == null ? 0 : positionM, 1, 0);
    return in(Stage.JOINING);
  }

  public Statuses away(Stage other) {
    duty = DutyReport.withoutPlace(uav, Duty.AWAY);
    return in(other);
  }

  public Statuses at(double eastM, double northM, double altitudeM) {
    GeoPoint place = Missions.ORIGIN.plus(new Offset(eastM, northM));
    fix = new Fix(place.latitude(), place.longitude(), altitudeM);
    return this;
  }

  public Statuses battery(double percent) {
    batteryPercent = percent;
    return this;
  }

  public Statuses alert(String text) {
    alerts = List.of(text);
    return this;
  }

  public Statuses ofAnotherMission() {
    fingerprint = "other";
    return this;
  }

  public Status status() {
    Status.Loop loop = new Status.Loop(1, 0, 0L);
    return new Status(
        7,
        uav,
        "boot",
        null,
        fingerprint,
        null,
        null,
        stage,
        fix,
        positionM,
        null,
        batteryPercent,
        null,
        true,
        loop,
        alerts,
        duty);
  }
}

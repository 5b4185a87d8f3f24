package dpss.ground.station.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dpss.ground.sim.TestFlight;
import dpss.ground.station.command.Roster;
import dpss.ground.station.monitor.Briefing.Button;
import dpss.ground.station.monitor.Briefing.Headline;
import dpss.ground.station.monitor.Briefing.Level;
import dpss.ground.station.monitor.Briefing.Task;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Status;
import dpss.onboard.port.radio.DutyReport.Duty;
import dpss.onboard.route.Routes;
import dpss.onboard.route.ShiftPlan;
import dpss.onboard.support.text.Text;
import dpss.testing.Missions;
import dpss.testing.Statuses;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CrewAdvisorTest {
  private Mission mission;
  private Roster roster;
  private CrewAdvisor advisor;
  private double nowS;

  CrewAdvisorTest() {
    fly(Statuses.shift());
  }

  private void fly(Missions missions) {
    mission = missions.mission();
    roster = new Roster(mission);
    advisor = new CrewAdvisor(mission);
  }

  private Statuses uav(int uav) {
    return new Statuses(mission, uav);
  }

  /** Ten seconds on, these are heard, and any other has fallen silent. */
  private Briefing brief(Statuses... heard) {
    nowS += 10;
    for (Statuses one : heard) {
      roster.hear(one.status(), nowS);
      advisor.hear(one.status(), nowS);
    }
    return advisor.brief(roster, nowS);
  }

  private void order(Order.Verb verb, Integer uav) {
    advisor.hear(new Order("id", verb, uav, null, mission.fingerprint(), List.of()), nowS);
  }

  private static Task task(Briefing briefing, String words) {
    List<Task> found = briefing.tasks().stream().filter(one -> one.text().contains(words)).toList();
    assertThat(found).as("'%s' in %s", words, briefing.tasks()).hasSize(1);
    return found.get(0);
  }

  private static List<String> buttons(Briefing briefing) {
    return briefing.tasks().stream()
        .flatMap(task -> task.buttons().stream())
        .map(button -> Text.keyword(button.verb()) + " " + button.uav())
        .toList();
  }

  @Test
  void theCrewIsToldToLookForAnAircraftThatFellSilentInTheAir() {
    brief(uav(0).onDuty(0, 900), uav(1).onDuty(1, 900), uav(2));
    assertThat(task(brief(uav(0).onDuty(0, 890)), "Look for").text()).startsWith("Look for UAV 1,");
  }

  @Test
  void beforeTheStartOnlyTheSparesAreOfferedTheWord() {
    assertThat(brief().headline().text()).isEqualTo("No aircraft of this mission is heard");
    Briefing unfit = brief(uav(0), uav(1).in(Stage.PREFLIGHT).alert("no fix."), uav(2));
    assertThat(unfit.headline())
        .isEqualTo(new Headline(Level.ACT, "UAV 1 is not fit to start yet"));
    assertThat(task(unfit, "UAV 1").text()).endsWith("no fix.");
    assertThat(buttons(unfit)).containsExactly("ready 2");
    Briefing fit = brief(uav(0), uav(1), uav(2), uav(3).ofAnotherMission());
    assertThat(fit.headline().level()).isEqualTo(Level.GOOD);
    assertThat(buttons(fit)).containsExactly("start null", "ready 2");
  }

  @Test
  void aFleetOnItsWayOutIsNoThinWatch() {
    Briefing out = brief(uav(0).onDuty(0, 900), uav(1).bound(Duty.DEPLOYING, 1, 900));
    assertThat(out.headline())
        .isEqualTo(new Headline(Level.INFO, "The fleet is flying out: 1 of 2 on patrol"));
  }

  @Test
  void theNearerAReliefWithNoSpareReadyTheLouderTheWarning() {
    Routes routes = Routes.of(PatrolPlan.of(mission, Setting.FLIGHT));
    double outS = ShiftPlan.of(routes).places().get(1).longestOutS();
    Briefing early = brief(uav(0).onDuty(0, 1_000), uav(1).onDuty(1, outS + 600), uav(2));
    assertThat(early.headline().text()).endsWith("2 of 2 on patrol, no spare ready");
    assertThat(task(early, "for place 1").when()).isEqualTo("in 10 min");
    assertThat(brief(uav(0).onDuty(0, 1_000), uav(1).onDuty(1, outS + 60)).headline())
        .isEqualTo(
            new Headline(Level.ACT, "A spare must be ready in 60 s, or the watch will be thinner"));
    Briefing late = brief(uav(0).onDuty(0, 1_000), uav(1).onDuty(1, outS - 1), uav(2));
    assertThat(late.headline().level()).isEqualTo(Level.ALARM);
    assertThat(late.tasks().get(0).text()).isEqualTo("No spare is ready for place 1.");
  }

  @Test
  void eachReadySpareCoversOneRelief() {
    Statuses ready = uav(2).withWord(3_000);
    Briefing one = brief(uav(0).onDuty(0, 1_000), uav(1).onDuty(1, 20), ready);
    assertThat(one.headline().text()).endsWith("1 spare ready");
    assertThat(task(one, "UAV 2").text()).endsWith("The word holds for 50 min.");
    assertThat(buttons(one)).containsExactly("stand-down 2");
    Briefing two = brief(uav(0).onDuty(0, 30), uav(1).onDuty(1, 20), ready);
    assertThat(two.tasks().get(0).text()).isEqualTo("No spare is ready for place 0.");
  }

  @Test
  void aWordThatIsAboutToLapseCanBeRenewed() {
    Briefing briefing = brief(uav(0), uav(2).withWord(120));
    assertThat(task(briefing, "lapses").when()).isEqualTo("in 2 min");
    assertThat(buttons(briefing)).containsExactly("ready 2", "stand-down 2");
  }

  @Test
  void aSilentSpareWithTheWordIsStillADanger() {
    brief(uav(0), uav(2).withWord(15));
    assertThat(task(brief(uav(0)), "may still take off").level()).isEqualTo(Level.ALARM);
    assertThat(task(brief(uav(0)), "UAV 2").text()).contains("silent on the ground for 20 s");
    assertThat(Alerts.of(roster, nowS)).isEmpty();
  }

  @Test
  void theCrewIsWarnedFromBeforeASpareArmsUntilItIsUp() {
    Statuses spare = uav(2).bound(Duty.RELIEVING, 1, 900).in(Stage.TAKING_OFF);
    Statuses warning = uav(2).bound(Duty.RELIEVING, 1, 900).in(Stage.TAKING_OFF);
    Task launch = brief(warning.alert(Status.STAND_CLEAR)).launches().get(0);
    assertThat(launch.text()).isEqualTo("UAV 2 is about to take off");
    assertThat(launch.buttons()).containsExactly(new Button("Stop it", Order.Verb.STAND_DOWN, 2));
    assertThat(brief().launches()).as("though it has fallen silent").containsExactly(launch);
    assertThat(brief(spare).launches())
        .extracting(Task::text)
        .containsExactly("UAV 2 is taking off");
    assertThat(brief(spare.in(Stage.JOINING)).launches()).isEmpty();
  }

  @Test
  void aPlaceIsFollowedThroughItsReliefAndTheLeaverThroughItsNewBattery() {
    Statuses other = uav(0).onDuty(0, 900);
    Briefing coming = brief(other, uav(1).onDuty(1, 50), uav(2).bound(Duty.RELIEVING, 1, 900));
    assertThat(coming.headline().level()).isEqualTo(Level.GOOD);
    assertThat(coming.places().get(1))
        .isEqualTo(new Briefing.Place(1, Manning.State.HELD, 1, "UAV 2 is on its way"));
    Statuses relief = uav(2).onDuty(1, 900);
    assertThat(brief(other, uav(1).onDuty(1, 40), relief).places().get(1).uav()).isEqualTo(2);

    Briefing down = brief(other, relief, uav(1).in(Stage.LANDED).at(-40, 181, 0).battery(31));
    assertThat(task(down, "UAV 1").text()).isEqualTo("Change the battery of UAV 1: it has 31%.");
    assertThat(buttons(down)).isEmpty();
    assertThat(buttons(brief(other, relief, uav(1)))).containsExactly("ready 1");
  }

  @Test
  void aLandingIsForetoldWithinTenSecondsOfTheSimulator() {
    TestFlight flight = TestFlight.byHand(Statuses.shift(), Autopilot.Kind.ARDUPILOT);
    flight.order(Order.Verb.START, 0);
    flight.until(0, Stage.PATROL);
    flight.order(Order.Verb.RETURN, 0);
    roster.hear(flight.uav(0).companion().status(), 0);
    double foretoldS = task(advisor.brief(roster, 0), "UAV 0 lands on its pad").inS();
    assertThat(flight.until(0, Stage.LANDED)).isCloseTo(foretoldS, within(10.0));
  }

  @Test
  void anAircraftThatComesDownElsewhereIsToBeFetched() {
    Statuses lost = uav(1).away(Stage.LANDING).at(-40, 480, 20);
    assertThat(task(brief(lost), "lands 300 m from its pad").level()).isEqualTo(Level.ALARM);
    assertThat(task(brief(lost.in(Stage.LANDED)), "UAV 1").text()).startsWith("Fetch UAV 1");
  }

  @Test
  void aSilentHolderMayBeThereUntilItsBatteryMustHaveTurnedItHome() {
    Statuses other = uav(0).onDuty(0, 900);
    brief(other, uav(1).onDuty(1, 15));
    assertThat(brief(other).headline().text())
        .isEqualTo("The watch may be thinner: nothing is heard from place 1");
    assertThat(brief(other).headline())
        .isEqualTo(
            new Headline(Level.ALARM, "The watch is thinner: 1 of 2 on patrol. Place 1 is empty"));
    assertThat(Alerts.of(roster, nowS)).containsExactly("UAV 1 is silent.");
  }

  @Test
  void anAircraftInAPilotsHandsHoldsNoPlace() {
    Briefing briefing = brief(uav(0).onDuty(0, 900), uav(1).away(Stage.RELEASED));
    assertThat(briefing.places().get(1).state()).isEqualTo(Manning.State.EMPTY);
    assertThat(task(briefing, "its pilot").buttons())
        .containsExactly(new Button("Hand back", Order.Verb.START, 1));
  }

  @Test
  void onlyAReturnToAllEndsTheShift() {
    Statuses[] fleet = {uav(0).away(Stage.RETURNING), uav(1).onDuty(1, 900), uav(2)};
    order(Order.Verb.RETURN, 0);
    assertThat(buttons(brief(fleet))).containsExactly("ready 2");
    order(Order.Verb.RETURN, null);
    assertThat(brief(fleet).headline().text())
        .isEqualTo("The watch is over. UAVs 0 and 1 are still in the air");
    assertThat(buttons(brief(fleet))).containsExactly("return 1");
    assertThat(brief(uav(0).in(Stage.LANDED), uav(2)).headline().text())
        .isEqualTo("UAV 1 is silent, and not known to be down");
    assertThat(brief(uav(0).in(Stage.LANDED), uav(1).in(Stage.LANDED)).tasks()).isEmpty();
    assertThat(brief(uav(0).bound(Duty.DEPLOYING, 0, 900)).places()).hasSize(2);
  }

  @Test
  void underAlgorithmBASpareIsStartedByHand() {
    fly(Statuses.shift().underB());
    Briefing thin = brief(uav(0).onDuty(0, 900), uav(1).away(Stage.RETURNING), uav(2));
    assertThat(thin.headline().text()).isEqualTo("The watch is thinner: 1 of 2 on patrol");
    assertThat(buttons(thin)).containsExactly("start 2");
  }

  @Test
  void aLargeFleetWithOneTroubleTakesOneLine() {
    fly(Missions.line(50).set("altitude", "ceiling_m", 200));
    Briefing briefing =
        brief(
            IntStream.range(0, 50)
                .mapToObj(uav -> uav(uav).in(Stage.PREFLIGHT).alert("no fix."))
                .toArray(Statuses[]::new));
    assertThat(briefing.tasks())
        .extracting(Task::text)
        .containsExactly("UAVs 0, 1, 2, 3, 4, 5, 6, 7 and 42 more are not fit to fly: no fix.");
  }
}

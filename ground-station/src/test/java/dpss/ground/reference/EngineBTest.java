package dpss.ground.reference;

import static dpss.ground.reference.Starts.exact;
import static dpss.ground.reference.Uav.LEFT;
import static dpss.ground.reference.Uav.RIGHT;
import static org.apache.commons.numbers.fraction.BigFraction.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class EngineBTest {
  @Test
  void aLoneUavLearnsBothEnds() {
    Outcome outcome = EngineB.run(on("10", List.of(knowingNothing(7, "4", RIGHT))), exact("17"));

    assertThat(outcome.flips()).containsExactly(flip("6", 7, "10"), flip("16", 7, "0"));
    assertThat(outcome.stretches())
        .containsExactly(new Stretch(ZERO, 1, ZERO, exact("10"), exact("16"), ZERO));
  }

  @Test
  void uavsLaunchedTogetherKnowingNothingFlyTogetherToAnEnd() {
    List<Member> three =
        IntStream.range(0, 3).mapToObj(i -> knowingNothing(i, "3", RIGHT)).toList();

    Outcome outcome = EngineB.run(on("9", three), exact("11"));

    // From the right end they believe in [3, 9], and part at its boundaries 7 and 5.
    assertThat(outcome.flips())
        .containsExactly(
            flip("6", 0, "9"),
            flip("6", 1, "9"),
            flip("6", 2, "9"),
            flip("8", 2, "7"),
            flip("10", 1, "5"),
            flip("10", 2, "9"));
  }

  @Test
  void uavsWithNoSegmentBounceWhenHeadOn() {
    List<Member> pair = List.of(knowingNothing(0, "3", RIGHT), knowingNothing(1, "3", LEFT));

    assertThat(EngineB.run(on("9", pair), exact("1")).flips())
        .containsExactly(flip("0", 0, "3"), flip("0", 1, "3"));
  }

  @Test
  void aUavBeyondAMovedEndTurnsInwardAtOnceAndKnowsTheEnd() {
    Scenario scenario =
        on(
            "10",
            List.of(knowingNothing(0, "0", RIGHT)),
            new Change.MovedEnds(exact("8"), ZERO, exact("5")));

    Outcome outcome = EngineB.run(scenario, exact("17"));

    assertThat(outcome.flips()).containsExactly(flip("8", 0, "8"), flip("16", 0, "0"));
    assertThat(outcome.stretches().get(0).consensusAt()).isNull();
    assertThat(outcome.stretches().get(1))
        .isEqualTo(new Stretch(exact("8"), 1, ZERO, exact("5"), exact("8"), exact("11")));
  }

  @Test
  void fiveShareInQuartersAfterALossAndInFifthsAfterTheReturn() {
    List<Member> five = IntStream.range(0, 5).mapToObj(i -> knowingNothing(i, "0", RIGHT)).toList();
    Scenario scenario =
        on(
            "20",
            five,
            new Change.Loss(exact("200"), 2),
            new Change.Join(exact("400"), knowingNothing(2, "0", RIGHT)));

    List<Flip> flips = EngineB.run(scenario, exact("600")).flips();

    assertThat(turningPoints(flips, 3, 180)).containsExactly(exact("12"), exact("16"));
    assertThat(turningPoints(flips, 3, 380)).containsExactly(exact("10"), exact("15"));
    assertThat(turningPoints(flips, 2, 380)).isEmpty();
    assertThat(turningPoints(flips, 2, 580)).containsExactly(exact("0"), exact("4"));
    assertThat(turningPoints(flips, 0, 580)).containsExactly(exact("4"), exact("8"));
  }

  @Test
  void aStretchWithNoUavHasNoResultsAndTheNextOneDoes() {
    Scenario scenario =
        on(
            "10",
            List.of(knowingNothing(0, "0", RIGHT)),
            new Change.Loss(exact("30"), 0),
            new Change.Join(exact("50"), knowingNothing(1, "-2", LEFT)));

    assertThat(EngineB.run(scenario, ZERO).stretches().subList(1, 3))
        .containsExactly(
            new Stretch(exact("30"), 0, ZERO, exact("10"), null, null),
            new Stretch(exact("50"), 1, ZERO, exact("10"), exact("62"), exact("52")));
  }

  @Test
  void aFarChangeCostsNoMoreThanANearOne() {
    List<Member> pair = List.of(knowingNothing(0, "1", RIGHT), knowingNothing(1, "2", RIGHT));
    BigFraction near = exact("103");
    BigFraction far = exact("1000000000000000000003");

    Stretch soon = EngineB.run(on("10", pair, new Change.Loss(near, 0)), near).stretches().get(1);
    Stretch late = EngineB.run(on("10", pair, new Change.Loss(far, 0)), ZERO).stretches().get(1);

    assertThat(late.consensusAt()).isEqualTo(soon.consensusAt().add(far).subtract(near));
  }

  @Test
  void givesUpAtItsHorizonAndSaysSo() {
    // The team cannot agree until the joiner arrives, a million perimeters later.
    Scenario scenario =
        on(
            "1",
            List.of(knowingNothing(0, "0", RIGHT)),
            new Change.Join(exact("5"), knowingNothing(1, "1000000", LEFT)),
            new Change.Loss(exact("1000000000"), 0));

    List<Stretch> stretches = EngineB.run(scenario, ZERO).stretches();

    assertThat(stretches).extracting(Stretch::consensusAt).containsExactly(exact("1"), null, null);
    assertThat(stretches).extracting(Stretch::convergedAt).containsExactly(ZERO, null, null);
    assertThat(stretches.get(2).from()).isEqualTo(exact("1000000000"));
    assertThat(EngineB.membersAt(exact("999999"), scenario)).isEmpty();
  }

  @Test
  void everyRandomTeamSettlesAfterAChangeWhenItsFlipsSaySo() {
    Random random = new Random(8);
    for (int run = 0; run < 300; run++) {
      Scenario scenario = randomScenario(random);
      Stretch last = EngineB.run(scenario, ZERO).stretches().get(1);
      assertThat(last.consensusAt()).as("%s", scenario).isNotNull();
      assertThat(last.convergedAt()).as("%s", scenario).isNotNull();

      BigFraction length = last.rightEnd().subtract(last.leftEnd());
      BigFraction end =
          Fractions.max(last.consensusAt(), last.convergedAt()).add(length.multiply(3));
      List<Integer> order = EngineB.membersAt(end, scenario).stream().map(Member::id).toList();
      for (Flip flip : EngineB.run(scenario, end).flips()) {
        if (Fractions.less(last.convergedAt(), flip.time())) {
          BigFraction inSegments =
              flip.position().subtract(last.leftEnd()).multiply(last.uavs()).divide(length);
          int rank = order.indexOf(flip.uav());
          assertThat(inSegments)
              .as("%s in %s", flip, scenario)
              .isIn(BigFraction.of(rank), BigFraction.of(rank + 1));
        }
      }
    }
  }

  /** On a coarse grid, so that three-way meetings, empty and inverted beliefs are all common. */
  private static Scenario randomScenario(Random random) {
    int uavs = 2 + random.nextInt(4);
    List<Member> members = new ArrayList<>();
    for (int id = 0; id < uavs; id++) {
      members.add(randomMember(random, id, random.nextInt(7)));
    }
    members.sort(Comparator.comparing(member -> member.uav().location()));
    BigFraction time = Starts.upTo(random, 30);
    int leftEnd = random.nextInt(10) - 3;
    Change change =
        switch (random.nextInt(3)) {
          case 0 -> new Change.Loss(time, random.nextInt(uavs));
          case 1 -> new Change.Join(time, randomMember(random, uavs, random.nextInt(11) - 2));
          default ->
              new Change.MovedEnds(
                  time, BigFraction.of(leftEnd), BigFraction.of(leftEnd + 1 + random.nextInt(8)));
        };
    return on("6", members, change);
  }

  private static Member randomMember(Random random, int id, int place) {
    Estimate wrong =
        new Estimate(
            BigFraction.of(random.nextInt(12) - 3),
            random.nextInt(6),
            BigFraction.of(random.nextInt(12) - 3),
            random.nextInt(6));
    Uav uav = new Uav(BigFraction.of(place), Starts.direction(random));
    return new Member(id, uav, random.nextBoolean() ? wrong : Estimate.NOTHING);
  }

  /** Where a UAV turns in the 20 units of time from {@code from}, from left to right. */
  private static List<BigFraction> turningPoints(List<Flip> flips, int uav, int from) {
    return flips.stream()
        .filter(flip -> flip.uav() == uav)
        .filter(flip -> flip.time().intValue() >= from && flip.time().intValue() < from + 20)
        .map(Flip::position)
        .distinct()
        .sorted()
        .toList();
  }

  private static Scenario on(String perimeter, List<Member> members, Change... changes) {
    return new Scenario(ZERO, exact(perimeter), members, List.of(changes));
  }

  private static Member knowingNothing(int id, String place, int direction) {
    return new Member(id, new Uav(exact(place), direction), Estimate.NOTHING);
  }

  private static Flip flip(String time, int uav, String position) {
    return new Flip(exact(time), uav, exact(position));
  }
}

package dpss.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import dpss.ground.api.Patrol;
import dpss.ground.plan.elevation.TiffFixture;
import dpss.ground.replay.Verdict;
import dpss.ground.report.page.Field;
import dpss.ground.report.page.Site;
import dpss.onboard.mission.HeightErrors;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.MissionFile;
import dpss.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code init} and {@code check} do for a whole flight. */
class FieldDayTest {
  /** 30 m west of the ring's first corner. */
  private static final String SITE = "47.0,7.9996";

  @TempDir Path folder;
  private Path perimeter;
  private Path file;

  /** A ring of about 600 by 550 m. */
  @BeforeEach
  void drawThePerimeter() throws IOException {
    file = folder.resolve("day.toml");
    perimeter =
        Files.writeString(
            folder.resolve("ring.csv"), "lat,lon\n47,8\n47.005,8\n47.005,8.008\n47,8.008\n47,8\n");
  }

  private CommandLineTest.Result init(Object... options) {
    return CommandLineTest.dpss(
        Stream.concat(Stream.of("init", perimeter, "--force", "--out", file), Stream.of(options))
            .toArray());
  }

  private CommandLineTest.Result check() {
    return CommandLineTest.dpss("check", file);
  }

  private JsonObject outlook() {
    return CommandLineTest.dpss("check", file, "--json").json().getAsJsonObject("flight");
  }

  private void edit(String from, String to) throws IOException {
    Files.writeString(file, Files.readString(file).replaceFirst(from, to));
  }

  @Test
  void aLaunchSiteIsAllThatAWholeFlightNeeds() {
    assertThat(init("--uavs", 3, "--launch", SITE).code()).isZero();
    Mission mission = MissionFile.read(file);
    assertThat(mission.launch().route()).isEqualTo(Launch.Route.PERIMETER);
    assertThat(mission.launch().pads()).hasSize(3);
    assertThat(mission.fleet().enduranceS()).isEqualTo(1_500);
    assertThat(mission.proximity().usesPins()).isFalse();
    assertThat(mission.flight().heightErrors()).isEqualTo(new HeightErrors(6, 0.05, 0.003));
    assertThat(mission.layers().spacingM()).isBetween(8.0, 10.0);
    assertThat(check().out())
        .contains("taken to be level", "first cover", "watch", "least clearance", "greatest height")
        .contains("10 aircraft fit", "47.0000000, 7.9996000");
  }

  @Test
  void heightsAndEnduranceNeedNoSite() {
    init("--uavs", 3, "--heights", "ordinary", "--endurance", 900);
    Mission mission = MissionFile.read(file);
    assertThat(mission.wholeFlight()).isFalse();
    assertThat(mission.fleet().enduranceS()).isEqualTo(900);
    assertThat(mission.simulation().envelope().altitudeErrorM()).isEqualTo(1);
    assertThat(mission.layers().spacingM()).isGreaterThan(8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--launch 47.0 | latitude and then a longitude",
        "--launch 120,47 | latitude and then a longitude",
        "--launch 47,8 --spares many | auto, or a number",
        "--launch 47,8 --endurance 0 | seconds",
        "--launch 47,8 --clearance 30 | needs --terrain",
        "--launch 47,8 --endurance 200 --spares auto | no number of spares",
        "--terrain ground.tif | Add --launch"
      })
  void aWrongOptionWritesNothing(String options, String words) {
    CommandLineTest.Result result = init((Object[]) ("--uavs 3 " + options).split(" "));
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains(words);
    assertThat(file).doesNotExist();
  }

  @Test
  void autoTakesTheLeastSparesThatKeepEveryPlaceManned() {
    init("--uavs", 4, "--launch", SITE, "--route", "direct", "--spares", "auto");
    int spares = MissionFile.read(file).fleet().spares();
    assertThat(check().err()).doesNotContain("empty");
    double waitS = outlook().getAsJsonObject("shift").get("longest_wait_s").getAsDouble();
    init("--uavs", 4, "--launch", SITE, "--route", "direct", "--spares", spares - 1);
    assertThat(check().err()).contains("It takes " + spares + " to keep all manned");
    assertThat(outlook().getAsJsonObject("shift").get("longest_wait_s").getAsDouble())
        .isGreaterThan(waitS);
  }

  @Test
  void eachRemedyForASegmentOutOfReachDoesHelp() {
    assertThat(init("--uavs", 2, "--launch", SITE, "--endurance", 560).err())
        .contains("out of reach");
    CommandLineTest.Result refused = check();
    assertThat(refused.code()).isEqualTo(2);
    Matcher remedies =
        Pattern.compile("--route direct.*--uavs (\\d+)\\).*last (\\d+) s").matcher(refused.err());
    assertThat(remedies.find()).as(refused.err()).isTrue();
    init("--uavs", 2, "--launch", SITE, "--endurance", 560, "--route", "direct");
    assertThat(check().code()).isZero();
    init("--uavs", remedies.group(1), "--launch", SITE, "--endurance", 560);
    assertThat(check().code()).isZero();
    init("--uavs", 2, "--launch", SITE, "--endurance", remedies.group(2));
    assertThat(check().code()).isZero();
    init("--uavs", 2, "--launch", "47.0,7.9");
    assertThat(check().err()).contains("a nearer site");
  }

  @Test
  void layersThatDoNotFitAreRefusedWithWhatWould() throws IOException {
    init("--uavs", 14, "--launch", SITE);
    assertThat(check().err()).contains("do not fit", "at most 11 aircraft", "--heights rtk");
    init("--uavs", 14, "--launch", SITE, "--heights", "rtk");
    assertThat(check().code()).isZero();
    init("--uavs", 5, "--launch", SITE, "--spares", 4);
    assertThat(check().code()).isZero();
    init("--uavs", 3, "--launch", SITE);
    edit("spacing_m = .*", "spacing_m = 3");
    assertThat(check().err()).contains("spacing_m");
    init("--uavs", 3, "--launch", SITE);
    edit("\\[47, 7.9996]", "[47.001, 7.99995]");
    assertThat(check().err()).contains("Pad 0 is 3.8 m from the perimeter");
  }

  @Test
  void theSlopeIsTheGentlestThatFitsAndTheLowestLayerKeepsTheClearance() throws IOException {
    Path ground = folder.resolve("ground.tif");
    // A cell is 21 m from west to east, so the ground rises by 0.1 and then by 0.4.
    new TiffFixture((column, row) -> 500 + 2.1 * column).writeTo(ground);
    init("--uavs", 3, "--launch", SITE, "--terrain", ground, "--clearance", 25);
    assertThat(MissionFile.read(file).terrain().steepestSlope()).isEqualTo(0.26);
    assertThat(outlook().get("least_clearance_m").getAsDouble()).isCloseTo(25.25, within(0.25));
    edit("lowest_m = .*", "lowest_m = 26");
    assertThat(check().err()).contains("25 m are to stay clear");
    new TiffFixture((column, row) -> 500 + 8.4 * column).writeTo(ground);
    init("--uavs", 3, "--launch", SITE, "--terrain", ground);
    Files.delete(ground);
    assertThat(MissionFile.read(file).terrain().steepestSlope()).isBetween(0.4, 0.65);
    assertThat(outlook().get("greatest_height_m").getAsDouble()).isLessThan(120);
    assertThat(check().out()).contains("from ground.tif", "land instead");
    edit("slope = .*", "slope = 0.26");
    assertThat(check().err()).contains("do not fit", "terrain.slope = 0.");
  }

  @Test
  void theSimulatorBearsOutWhatCheckSaysOfAFlightOverAHill() throws IOException {
    Files.writeString(perimeter, "lat,lon\n47,8\n47,8.004\n");
    Path ground =
        new TiffFixture((column, row) -> 500 + Math.max(0, 30 - 8 * Math.abs(column - 57)))
            .writeTo(folder.resolve("ridge.tif"));
    init("--uavs", 2, "--launch", SITE, "--terrain", ground, "--endurance", 400);
    JsonObject outlook = outlook();
    Verdict flown = Patrol.ofFile(file).simulate();
    assertThat(flown.firstCoverS())
        .isCloseTo(outlook.get("first_cover_s").getAsDouble(), withinPercentage(20));
    assertThat(flown.leastClearanceM())
        .isGreaterThan(outlook.get("least_clearance_m").getAsDouble());
    assertThat(flown.greatestHeightM()).isLessThan(outlook.get("greatest_height_m").getAsDouble());
  }

  @Test
  void thePlanPageCarriesThePadsTheProfileAndTheShadeOfEachSlope() throws IOException {
    // The sun is in the north-west, so the ridge's northern side is the brighter.
    Path ground =
        new TiffFixture((column, row) -> 500 - 5 * Math.abs(row - 41))
            .writeTo(folder.resolve("a.tif"));
    init("--uavs", 3, "--launch", SITE, "--terrain", ground);
    Field field = Site.of(MissionFile.read(file)).field();
    assertThat(field.pads()).hasSize(3);
    assertThat(field.pads().get(0)).containsExactly(new double[] {-30.4, 0}, within(0.1));
    assertThat(field.waysOut().get(2).get(0)).isEqualTo(field.pads().get(2));
    assertThat(field.profile().stream().mapToDouble(point -> point[1]).max().orElseThrow())
        .isCloseTo(45, within(1.5));
    byte[] light = Base64.getDecoder().decode(field.hillshade().light());
    assertThat(Byte.toUnsignedInt(light[0]))
        .isGreaterThan(Byte.toUnsignedInt(light[light.length - 1]) + 20);
  }

  @ParameterizedTest
  @CsvSource({"perimeter, ordinary, 0", "direct, ordinary, 0", "direct, rtk, 4"})
  void theFireOnHillsCanBeFlown(String route, String heights, int spares) {
    perimeter = Needs.shared("terrain/fire-on-hills.geojson");
    Path ground = Needs.shared("terrain/puente-hills-glo30.tif");
    init(
        "--uavs",
        5,
        "--launch",
        "33.98,-117.980433",
        "--terrain",
        ground,
        "--route",
        route,
        "--heights",
        heights,
        "--spares",
        spares);
    JsonObject outlook = outlook();
    assertThat(outlook.get("first_cover_s").getAsDouble()).isLessThan(600);
    assertThat(outlook.get("least_clearance_m").getAsDouble()).isGreaterThanOrEqualTo(15);
    assertThat(outlook.get("greatest_height_m").getAsDouble()).isLessThanOrEqualTo(120);
  }
}

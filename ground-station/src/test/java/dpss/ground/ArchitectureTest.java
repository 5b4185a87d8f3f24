package dpss.ground;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The import rules of docs/architecture.md. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ArchitectureTest {
  private final JavaClasses classes =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dpss.onboard", "dpss.ground");

  @Test
  void theEngineSharesNoCodeWithWhatItJudges() {
    noClasses()
        .that()
        .resideInAPackage("dpss.ground.reference")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dpss.onboard..")
        .check(classes);
  }

  @Test
  void theWorldAndTheJudgeKnowNothingOfTheRule() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "dpss.ground.sim.world",
            "dpss.ground.replay",
            "dpss.ground.replay.evidence",
            "dpss.ground.replay.checks")
        .should()
        .accessClassesThat()
        .haveNameMatching(".*\\.(PatrolRule|PatrolController)")
        .check(classes);
    noClasses()
        .that()
        .resideInAPackage("dpss.ground.replay..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dpss.ground.sim.world")
        .check(classes);
  }

  @ParameterizedTest
  @CsvSource({
    "onboard.support, onboard.error onboard.geo",
    "onboard.geo, onboard.error onboard.support",
    "onboard.mission, onboard.geo onboard.error onboard.support",
    "onboard.patrol, onboard.geo",
    "onboard.control, onboard.patrol onboard.mission onboard.geo",
    "onboard.route, onboard.mission onboard.geo onboard.support",
    "onboard.port, onboard.control onboard.patrol onboard.mission onboard.geo onboard.support onboard.Build",
    "onboard.parameters, onboard.route onboard.port onboard.mission onboard.geo onboard.support",
    "onboard.flight, onboard.parameters onboard.route onboard.port onboard.control onboard.patrol onboard.mission onboard.geo onboard.support",
    "onboard.io, onboard.port onboard.control onboard.mission onboard.geo onboard.error onboard.support onboard.Build",
    "ground.replay, ground.reference onboard",
    "ground.plan, ground.replay onboard",
    "ground.sim, ground.plan ground.replay ground.reference ground.station.command ground.station.fetch onboard",
    "ground.report, ground.plan ground.replay ground.sim.campaign onboard",
    "ground.station, ground.report ground.replay onboard"
  })
  void eachPackageUsesOnlyThoseBeforeIt(String user, String allowed) {
    List<String> prefixes =
        Stream.concat(Stream.of(user), Stream.of(allowed.split(" ")))
            .map(name -> "dpss." + name)
            .toList();
    noClasses()
        .that()
        .resideInAPackage("dpss." + user + "..")
        .should()
        .dependOnClassesThat(
            DescribedPredicate.describe(
                "are ours, and not among " + allowed,
                used ->
                    used.getName().startsWith("dpss.")
                        && prefixes.stream().noneMatch(used.getName()::startsWith)))
        .check(classes);
  }

  @Test
  void whatDecidesReadsNoClockThreadSocketFileOrRandomNumber() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "dpss.onboard.patrol",
            "dpss.onboard.control",
            "dpss.onboard.flight",
            "dpss.onboard.parameters",
            "dpss.onboard.route")
        .should()
        .accessClassesThat()
        .haveNameMatching(
            "java\\.(lang\\.(System|Thread)|(net|nio|io)\\..*|.*Random|util\\.concurrent\\..*)")
        .check(classes);
  }

  @ParameterizedTest
  @CsvSource({
    "com.pi4j.., dpss.onboard.io.gpio, none, none",
    "org.eclipse.paho.., dpss.onboard.io.mqtt, dpss.ground.benchmark, none",
    "io.moquette.., dpss.ground.sim.hil, none, none",
    "io.dronefleet.., dpss.onboard.io.mavlink, dpss.ground.sim.autopilot, dpss.ground.sim.firmware"
  })
  void eachLibraryStaysInItsAdapter(String library, String adapter, String second, String third) {
    noClasses()
        .that()
        .resideOutsideOfPackages(adapter, second, third)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(classes);
  }
}

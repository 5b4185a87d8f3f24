package dpss.ground;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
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
        .resideInAnyPackage("dpss.ground.sim.world", "dpss.ground.replay")
        .should()
        .accessClassesThat()
        .haveNameMatching(".*\\.(PatrolRule|PatrolController)")
        .check(classes);
    noClasses()
        .that()
        .resideInAPackage("dpss.ground.replay")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dpss.ground.sim.world")
        .check(classes);
  }

  @Test
  void whatDecidesReadsNoClockThreadSocketFileOrRandomNumber() {
    noClasses()
        .that()
        .resideInAnyPackage("dpss.onboard.patrol", "dpss.onboard.control", "dpss.onboard.flight")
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

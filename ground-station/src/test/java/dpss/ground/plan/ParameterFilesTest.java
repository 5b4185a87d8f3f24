package dpss.ground.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.testing.Missions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ParameterFilesTest {
  private final Map<String, String> files =
      ParameterFiles.of(
          Missions.line(1)
              .withBeacons()
              .set("fleet", "spares", 1)
              .launchFrom(40, 0, 40, 30)
              .mission(),
          5_200.0);

  private List<String> rows(String file) {
    return files.get(file).lines().filter(line -> !line.startsWith("#")).toList();
  }

  @Test
  void aSpareHasItsOwnFilesForMissionPlannerWithBothNamesOfARenamedParameter() {
    assertThat(files).hasSize(6);
    assertThat(rows("uav-1-arducopter.param"))
        .allMatch(row -> row.matches("[A-Z0-9_]{1,16},\\d+(\\.\\d+)?"))
        .contains("SYSID_THISMAV,2", "RTL_ALT,2300", "RTL_ALT_M,23", "BATT_LOW_MAH,520");
  }

  @Test
  void qGroundControlGetsFiveColumnsWithEachValuesType() {
    assertThat(rows("uav-1-px4.params"))
        .allMatch(row -> row.matches("2\t1\t[A-Z0-9_]{1,16}\t(\\d+\t6|[\\d.]+\t9)"))
        .contains("2\t1\tCOM_OBL_RC_ACT\t5\t6", "2\t1\tBAT_CRIT_THR\t0.1\t9");
  }
}

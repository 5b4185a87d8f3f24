package dpss.ground.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.cli.Main;
import dpss.onboard.cli.OnboardMain;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** A program or a script that was written against release 1 keeps working. */
class ReleasedInterfacesTest {
  @Test
  void everyPublicTypeAndMemberIsStillThere() throws IOException, ClassNotFoundException {
    String[] types = Files.readString(ReleaseOne.file("java-api.txt")).split("\n\n");
    assertThat(types).hasSizeGreaterThan(50);
    for (String type : types) {
      List<String> lines = type.lines().map(String::strip).toList();
      List<String> released = lines.subList(1, lines.size());
      List<String> today = JavaApi.of(Class.forName(lines.get(0)));
      assertThat(today).as(lines.get(0)).containsAll(released);
      assertThat(today)
          .as("what an implementation of %s must supply", lines.get(0))
          .filteredOn(line -> line.contains(" abstract "))
          .isSubsetOf(released);
    }
  }

  @Test
  void everyCommandAndOptionIsStillThereAndNoneHasBecomeRequired() throws IOException {
    List<String> released = Files.readAllLines(ReleaseOne.file("commands.txt"));
    List<String> today = new ArrayList<>(CommandLines.of(new CommandLine(new Main())));
    today.addAll(CommandLines.of(new CommandLine(new OnboardMain())));

    assertThat(today)
        .containsAll(released.stream().filter(line -> !line.endsWith(" is required")).toList());
    assertThat(today)
        .filteredOn(line -> line.endsWith(" is required"))
        .filteredOn(line -> released.contains(line.replaceFirst(" [-#].*", "")))
        .isSubsetOf(released);
  }
}

package dpss.hil;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.sim.hil.OnboardProcesses;
import dpss.testing.Needs;
import dpss.testing.Program;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Debian package and the archive, unpacked outside the checkout. */
class InstallIT {
  @TempDir Path folder;

  private static Path built(String module, String glob) throws IOException {
    try (DirectoryStream<Path> found =
        Files.newDirectoryStream(Needs.root().resolve(module).resolve("target"), glob)) {
      return found.iterator().next();
    }
  }

  @Test
  void aUavFromThePackageFliesInARunFromTheArchive() throws Exception {
    Path dpkg = Needs.program("dpkg-deb", "dpkg");
    Path deb = built("onboard", "dpss-onboard_*.deb");
    Path pi = folder.resolve("pi");
    Program.output(folder, dpkg, "--raw-extract", deb, pi);
    Program.output(
        folder, "tar", "-xzf", built("ground-station", "dpss-*.tar.gz"), "--strip-components=1");
    assertThat(pi.resolve("usr/lib/systemd/system/dpss-onboard.service"))
        .content()
        .contains("User=dpss", "Restart=always");
    assertThat(pi.resolve("usr/share/doc/dpss-onboard/THIRD-PARTY.txt")).isNotEmptyFile();
    assertThat(folder.resolve("THIRD-PARTY.txt")).isNotEmptyFile();
    assertThat(pi.resolve("DEBIAN/conffiles")).content().contains("/etc/dpss/aircraft.toml");
    assertThat(pi.resolve("usr/bin/dpss-onboard"))
        .content()
        .contains(String.join(" ", OnboardProcesses.JVM_FLAGS));

    Path mission = Files.writeString(pi.resolve("etc/dpss/mission.toml"), Dpss.brief(2).text());
    try (Program hil =
        Program.start(
            folder, folder.resolve("bin/dpss"), "hil", mission, "--external", 1, "--out", "run")) {
      Program.output(
          folder,
          pi.resolve("usr/bin/dpss-onboard"),
          "run",
          mission,
          "--id",
          1,
          "--bench",
          "--broker",
          hil.await("Broker: (\\S+)\n"));
      assertThat(hil.succeed()).startsWith("PASS");
    }
    assertThat(pi.resolve("var/log/dpss/uav-1.mcap")).exists();
  }

  @Test
  void lintianFindsNoErrorInThePackage() throws Exception {
    Path lintian = Needs.program("lintian", "lintian");
    Path deb = built("onboard", "dpss-onboard_*.deb");
    assertThat(Program.output(folder, lintian, "--fail-on", "error", deb)).doesNotContain("E: ");
  }

  @Test
  void systemdRatesTheUnitsExposureAtMostFour() throws Exception {
    Path analyze = Needs.program("systemd-analyze", "systemd");
    Path unit = Needs.root().resolve("onboard/src/deb/dpss-onboard.service");
    assertThat(
            Program.output(folder, analyze, "security", "--offline=true", "--threshold=40", unit))
        .contains("Overall exposure level");
  }

  @Test
  void eachJarHasTheNoticesOfItsOwnLibraries() throws IOException {
    assertThat(notices(built("onboard", "dpss-onboard.jar")))
        .contains("libgpiod", "GNU LESSER GENERAL PUBLIC LICENSE", "Charles Karney", "Pi4J Project")
        .doesNotContain("netty", "${");
    assertThat(notices(built("ground-station", "dpss.jar")))
        .contains("libgpiod", "io.netty:netty-common", "Eclipse Public License - v 2.0");
  }

  private static String notices(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      ZipEntry entry = zip.getEntry("META-INF/THIRD-PARTY.txt");
      return new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
    }
  }

  @Test
  void theOnboardJarHoldsNothingOfTheGround() throws IOException {
    try (ZipFile jar = new ZipFile(built("onboard", "dpss-onboard.jar").toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .noneMatch(
              name -> name.matches("(dpss/ground|io/moquette|io/netty|com/pi4j/plugin/mock)/.*"));
    }
  }
}

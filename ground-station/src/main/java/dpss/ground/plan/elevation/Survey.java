package dpss.ground.plan.elevation;

import dpss.onboard.error.BadInputException;
import dpss.onboard.error.IoErrors;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Grid;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.GroundHeights;
import dpss.onboard.support.text.Text;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipException;
import mil.nga.tiff.util.TiffException;

/**
 * The ground under a mission, as a set of elevation files tells it.
 *
 * @param source the names of the files that gave heights
 * @param siteAmslM the ground at pad 0, in the files' own datum
 */
public record Survey(
    String source, double siteAmslM, GroundHeights heights, List<String> warnings) {
  /** SRTM at three arc-seconds, 93 m, is the coarsest that autopilots fly by. */
  private static final double COARSEST_M = 100;

  private static final double COARSE_M = 45;

  /** Two files that differ by more than this on average count from different datums. */
  private static final double SAME_DATUM_M = 10;

  private record Source(Path path, ElevationFile file, double cellM) {}

  /**
   * Reads {@code paths}. Where they overlap, the finest is taken.
   *
   * @throws BadInputException unless they give every height within {@code corridorM} of any way
   *     between a pad and the perimeter
   */
  public static Survey of(List<Path> paths, Perimeter path, List<GeoPoint> pads, double corridorM) {
    List<Source> sources =
        paths.stream().map(Survey::open).sorted(Comparator.comparingDouble(Source::cellM)).toList();
    Grid grid = SiteGrid.around(path, pads);
    BitSet underPads = SiteGrid.nodesUnder(pads, grid);
    float[] amslM = new float[grid.nodes()];
    Arrays.fill(amslM, Float.NaN);
    List<String> used = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Source source : sources) {
      // All heights in flight count from the pads, so a tree beside one must not raise it.
      float[] ownM =
          reading(
              source.path(),
              () -> Resampling.heightsM(source.file(), grid, node -> !underPads.get(node)));
      checkDatum(source, ownM, amslM, used);
      if (fillGaps(amslM, ownM)) {
        used.add(String.valueOf(source.path().getFileName()));
        warningsAbout(source).forEach(warning -> warnings.add(source.path() + " " + warning));
      } else {
        warnings.add(source.path() + " is not used: it adds no height under this mission.");
      }
    }
    GeoPoint gap = new GroundHeights(grid, amslM).firstGap(path, pads, corridorM);
    if (gap != null) {
      throw noHeight(gap, sources);
    }
    if (IntStream.range(0, amslM.length).noneMatch(node -> Math.abs(amslM[node]) > 0.01)) {
      throw new BadInputException(
          String.join(", ", used)
              + " has only zeros under this mission, which is how some files fill what they do not"
              + " know. Use another file, or leave out --terrain if the ground is level.");
    }
    double siteAmslM = Math.rint(grid.interpolate(amslM, pads.get(0)) * 100) / 100;
    for (int node = 0; node < amslM.length; node++) {
      amslM[node] -= (float) siteAmslM;
    }
    return new Survey(String.join(", ", used), siteAmslM, new GroundHeights(grid, amslM), warnings);
  }

  private static Source open(Path path) {
    ElevationFile file = reading(path, () -> ElevationFile.open(path));
    double cellM = reading(path, () -> file.placement().cellM());
    if (!(cellM <= COARSEST_M)) {
      throw new BadInputException(
          Text.format(
              "%s is too coarse to fly by: its cells are %.0f m wide, and a hill can hide between"
                  + " them. Use a file with cells of %.0f m or less, such as Copernicus GLO-30.",
              path, cellM, COARSEST_M));
    }
    return new Source(path, file, cellM);
  }

  /** Puts the file's name to whatever goes wrong. The library throws all kinds on a damaged one. */
  private static <T> T reading(Path path, Callable<T> step) {
    try {
      return step.call();
    } catch (BadInputException e) {
      throw new BadInputException(path + ": " + e.getMessage(), e);
    } catch (ZipException | EOFException | TiffException e) {
      throw damaged(path, " (" + e.getMessage() + ")", e);
    } catch (IOException e) {
      throw new BadInputException(
          "cannot read " + path + ": " + IoErrors.reason(e) + ". Check --terrain.", e);
    } catch (Exception | OutOfMemoryError e) {
      throw damaged(path, "", e);
    }
  }

  private static BadInputException damaged(Path path, String how, Throwable cause) {
    return new BadInputException(
        path
            + " is damaged or cut short"
            + how
            + ". Download it again or, if other programs read it, convert it with: gdal_translate FILE ground.tif",
        cause);
  }

  private static List<String> warningsAbout(Source source) {
    List<String> warnings = new ArrayList<>(source.file().warnings());
    if (source.cellM() > COARSE_M) {
      warnings.add(
          Text.format(
              "has cells %.0f m wide, which round off ridges. On steep ground use a finer file, such"
                  + " as Copernicus GLO-30, or give a larger --clearance.",
              source.cellM()));
    }
    return warnings;
  }

  private static void checkDatum(Source source, float[] ownM, float[] knownM, List<String> used) {
    double differenceM =
        IntStream.range(0, ownM.length)
            .mapToDouble(node -> ownM[node] - knownM[node])
            .filter(Double::isFinite)
            .average()
            .orElse(0);
    if (Math.abs(differenceM) > SAME_DATUM_M) {
      throw new BadInputException(
          Text.format(
              "%s is %.0f m %s than %s where they overlap, so they count from different datums or in"
                  + " different units. Give files of one source.",
              source.path(),
              Math.abs(differenceM),
              differenceM > 0 ? "higher" : "lower",
              String.join(", ", used)));
    }
  }

  /** Returns whether there was any to fill. */
  private static boolean fillGaps(float[] heightsM, float[] otherM) {
    boolean filled = false;
    for (int node = 0; node < heightsM.length; node++) {
      if (Float.isNaN(heightsM[node]) && !Float.isNaN(otherM[node])) {
        heightsM[node] = otherM[node];
        filled = true;
      }
    }
    return filled;
  }

  private static BadInputException noHeight(GeoPoint gap, List<Source> sources) {
    for (Source source : sources) {
      Placement placement = source.file().placement();
      if (placement.contains(placement.cellAt(gap))) {
        return new BadInputException(
            Text.format(
                "%s has a void (no height) at %s, where an aircraft may fly. Add a file that has"
                    + " that place with a further --terrain, or use one without voids, such as"
                    + " Copernicus GLO-30.",
                source.path(), gap.describe()));
      }
    }
    return new BadInputException(
        Text.format(
            "the terrain does not cover %s, where an aircraft may fly: %s. Add the file for that"
                + " place with a further --terrain.",
            gap.describe(),
            sources.stream().map(Survey::describeExtent).collect(Collectors.joining("; "))));
  }

  private static String describeExtent(Source source) {
    Placement placement = source.file().placement();
    return source.path() + " spans " + reading(source.path(), placement::describeExtent);
  }
}

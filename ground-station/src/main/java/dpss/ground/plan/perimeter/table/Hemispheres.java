package dpss.ground.plan.perimeter.table;

import static dpss.ground.plan.perimeter.table.Cells.cell;

import dpss.ground.plan.perimeter.collect.Columns;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a table tells the hemisphere of angles that have no sign: in cells of their own, as GPS
 * loggers do, or in a header such as "Longitude (W)".
 */
final class Hemispheres {
  private static final String REFERENCE = "[a-z]* ?(ref|dir|direction|hem|hemi|hemisphere)";
  private static final Pattern NORTH_SOUTH =
      Pattern.compile("n ?s|north south|(gps ?)?lat" + REFERENCE);
  private static final Pattern EAST_WEST =
      Pattern.compile("e ?w|east west|(gps ?)?l(on|ng)" + REFERENCE);
  private static final Pattern IN_HEADER =
      Pattern.compile("(?:lat|lon|lng)[a-z]*(?: deg[a-z]*)? (s|south|w|west)");

  private final int northSouthColumn;
  private final int eastWestColumn;
  private final Letters ofHeader;

  /** Each is a capital, or empty where the table does not say. */
  record Letters(String northOrSouth, String eastOrWest) {}

  Hemispheres(List<String> header, Columns coordinates) {
    northSouthColumn = column(header, NORTH_SOUTH, coordinates.latitude());
    eastWestColumn = column(header, EAST_WEST, coordinates.longitude());
    ofHeader =
        new Letters(
            letterIn(cell(header, coordinates.latitude())),
            letterIn(cell(header, coordinates.longitude())));
  }

  /** One letter alone could be a heading, so a row's own count only as a pair. */
  Letters of(List<String> row) {
    String northOrSouth = cell(row, northSouthColumn).toUpperCase(Locale.ROOT);
    String eastOrWest = cell(row, eastWestColumn).toUpperCase(Locale.ROOT);
    boolean pair =
        List.of("N", "S").contains(northOrSouth) && List.of("E", "W").contains(eastOrWest);
    return pair ? new Letters(northOrSouth, eastOrWest) : ofHeader;
  }

  /** The column of that name, or else the one after the angle's. */
  private static int column(List<String> header, Pattern name, int angleColumn) {
    for (int column = 0; column < header.size(); column++) {
      if (name.matcher(Headers.words(header.get(column))).matches()) {
        return column;
      }
    }
    return angleColumn + 1;
  }

  private static String letterIn(String headerCell) {
    Matcher named = IN_HEADER.matcher(Headers.words(headerCell));
    return named.matches() ? named.group(1).substring(0, 1).toUpperCase(Locale.ROOT) : "";
  }
}

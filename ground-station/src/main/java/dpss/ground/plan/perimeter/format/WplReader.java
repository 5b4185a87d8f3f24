package dpss.ground.plan.perimeter.format;

import static dpss.ground.plan.perimeter.format.FenceCommands.EXCLUSION_VERTEX;
import static dpss.ground.plan.perimeter.format.FenceCommands.INCLUSION_VERTEX;

import dpss.ground.plan.perimeter.collect.Angle;
import dpss.ground.plan.perimeter.collect.Findings;
import dpss.ground.plan.perimeter.table.TableReader;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** The waypoint and fence files of Mission Planner and MAVProxy, which begin "QGC WPL". */
final class WplReader {
  private static final int COLUMNS = 11;
  private static final int INDEX = 0;
  private static final int FRAME = 2;
  private static final int COMMAND = 3;

  /** The first parameter of a fence's vertex, which says how many its polygon has. */
  private static final int VERTEX_COUNT = 4;

  private static final int LATITUDE = 8;
  private static final int LONGITUDE = 9;
  private static final Set<Integer> FENCE_CIRCLES = Set.of(5003, 5004);

  private final Findings findings;
  private final List<GeoPoint> waypoints = new ArrayList<>();
  private List<GeoPoint> fence = new ArrayList<>();
  private int fenceCommand;
  private int line;

  /** Version 110 keeps the home position in row 0. In version 120 that row is a waypoint. */
  private boolean hasHomeRow;

  WplReader(Findings findings) {
    this.findings = findings;
  }

  static boolean isWpl(String text) {
    return text.lines().limit(TableReader.MAX_LINES_ABOVE).anyMatch(WplReader::isHeader);
  }

  private static boolean isHeader(String row) {
    return row.strip().regionMatches(true, 0, "QGC WPL", 0, 7);
  }

  void read(String text) {
    boolean begun = false;
    for (Iterator<String> rows = text.lines().iterator(); rows.hasNext(); ) {
      String row = rows.next().strip();
      line++;
      if (begun && !row.replaceAll("[,;\\s]", "").isEmpty() && !row.startsWith("#")) {
        item(cells(row));
      }
      if (!begun && isHeader(row)) {
        begun = true;
        hasHomeRow = !row.contains("120");
      }
    }
    endFence();
    findings.add(Waypoints.KIND, "", waypoints, Findings.Ends.OPEN);
  }

  private double[] cells(String row) {
    // A comma parts the cells only where nothing else does; otherwise it is a decimal comma.
    String[] cells = row.split(row.matches(".*[\\t; ].*") ? "[\\s;]+" : ",", COLUMNS + 1);
    double[] values = Arrays.stream(cells).limit(COLUMNS).mapToDouble(Angle::decimal).toArray();
    if (values.length < COLUMNS || Double.isNaN(values[INDEX] + values[FRAME] + values[COMMAND])) {
      throw new BadInputException(
          "line "
              + line
              + " is not a waypoint of twelve numbers. Correct it, or save the file again.");
    }
    for (int column = LATITUDE; column <= LONGITUDE; column++) {
      if (Double.isNaN(values[column]) && !cells[column].equalsIgnoreCase("nan")) {
        throw new BadInputException(
            Text.format(
                "line %d: \"%s\" is not a coordinate. Correct it.",
                line, Text.printable(cells[column])));
      }
    }
    return values;
  }

  private void item(double[] cells) {
    int command = (int) cells[COMMAND];
    String where = "line " + line;
    if (command == INCLUSION_VERTEX || command == EXCLUSION_VERTEX) {
      if (command != fenceCommand) {
        endFence();
      }
      fenceCommand = command;
      fence.add(findings.point(cells[LATITUDE], cells[LONGITUDE], where));

      if (fence.size() == (int) cells[VERTEX_COUNT]) {
        endFence();
      }
    } else if (FENCE_CIRCLES.contains(command)) {
      findings.leaveOut("circle");
    } else if (cells[INDEX] != 0 || !hasHomeRow) {
      Waypoints.vertex(
              command, (int) cells[FRAME], cells[LATITUDE], cells[LONGITUDE], where, findings)
          .ifPresent(waypoints::add);
    }
  }

  private void endFence() {
    findings.add(
        (fenceCommand == EXCLUSION_VERTEX ? "exclusion" : "inclusion") + " fence polygon",
        "",
        fence,
        Findings.Ends.CLOSED);
    fence = new ArrayList<>();
  }
}

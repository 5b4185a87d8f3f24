package dpss.ground.plan.perimeter;

import static dpss.ground.plan.perimeter.FenceCommands.EXCLUSION_VERTEX;
import static dpss.ground.plan.perimeter.FenceCommands.INCLUSION_VERTEX;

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
  private static final Set<Integer> FENCE_CIRCLES = Set.of(5003, 5004);

  private final Finds finds;
  private final List<GeoPoint> waypoints = new ArrayList<>();
  private List<GeoPoint> fence = new ArrayList<>();
  private int fenceCommand;
  private int line;

  /** Version 110 keeps the home position in row 0. In version 120 that row is a waypoint. */
  private boolean hasHomeRow;

  WplReader(Finds finds) {
    this.finds = finds;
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
    finds.add(Waypoints.KIND, "", waypoints, Finds.Ends.OPEN);
  }

  private double[] cells(String row) {
    // A comma parts the cells only where nothing else does; otherwise it is a decimal comma.
    String[] cells = row.split(row.matches(".*[\\t; ].*") ? "[\\s;]+" : ",", COLUMNS + 1);
    double[] values = Arrays.stream(cells).limit(COLUMNS).mapToDouble(Angle::decimal).toArray();
    if (values.length < COLUMNS || Double.isNaN(values[0] + values[2] + values[3])) {
      throw new BadInputException(
          "line "
              + line
              + " is not a waypoint of twelve numbers. Correct it, or save the file again.");
    }
    for (int column = 8; column <= 9; column++) {
      if (Double.isNaN(values[column]) && !cells[column].equalsIgnoreCase("nan")) {
        throw new BadInputException(
            Text.format(
                "line %d: \"%s\" is not a coordinate. Correct it.",
                line, Finds.printable(cells[column])));
      }
    }
    return values;
  }

  private void item(double[] cells) {
    int command = (int) cells[3];
    String where = "line " + line;
    if (command == INCLUSION_VERTEX || command == EXCLUSION_VERTEX) {
      if (command != fenceCommand) {
        endFence();
      }
      fenceCommand = command;
      fence.add(finds.point(cells[8], cells[9], where));
      // Each vertex says how many its polygon has.
      if (fence.size() == (int) cells[4]) {
        endFence();
      }
    } else if (FENCE_CIRCLES.contains(command)) {
      finds.leaveOut("circle");
    } else if (cells[0] != 0 || !hasHomeRow) {
      Waypoints.vertex(command, (int) cells[2], cells[8], cells[9], where, finds)
          .ifPresent(waypoints::add);
    }
  }

  private void endFence() {
    finds.add(
        (fenceCommand == EXCLUSION_VERTEX ? "exclusion" : "inclusion") + " fence polygon",
        "",
        fence,
        Finds.Ends.CLOSED);
    fence = new ArrayList<>();
  }
}

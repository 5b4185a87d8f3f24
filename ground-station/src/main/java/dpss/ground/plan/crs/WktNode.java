package dpss.ground.plan.crs;

import static java.util.Objects.requireNonNullElse;

import dpss.onboard.error.BadInputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A clause of the well-known text that describes a coordinate system, such as {@code
 * UNIT["Meter",1.0]}. A clause or value that is missing reads as empty.
 */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
  private static final WktNode NONE = new WktNode("", List.of(), List.of());
  private static final int MAX_LENGTH = 20_000;

  private static final Pattern TOKEN =
      Pattern.compile("(\\w++)\\s*+\\[|(\\])|\"([^\"]*+)\"|([^\\s,\"\\[\\]]++)");

  static WktNode parse(String text) {
    Deque<WktNode> open = new ArrayDeque<>();
    Matcher token = TOKEN.matcher(text.length() > MAX_LENGTH ? "" : text);
    while (token.find()) {
      if (token.group(1) != null) {
        open.push(new WktNode(token.group(1), new ArrayList<>(), new ArrayList<>()));
      } else if (open.isEmpty()) {
        break;
      } else if (token.group(2) == null) {
        open.element().values.add(requireNonNullElse(token.group(3), token.group()));
      } else if (open.size() == 1) {
        return open.pop();
      } else {
        WktNode closed = open.pop();
        open.element().children.add(closed);
      }
    }
    throw new BadInputException(
        "the description of its coordinate system is damaged. Export the file again in WGS 84 (EPSG:4326).");
  }

  boolean is(String... keywords) {
    return Arrays.stream(keywords).anyMatch(keyword::equalsIgnoreCase);
  }

  /** The first with any of these keywords. */
  WktNode child(String... keywords) {
    return children.stream().filter(child -> child.is(keywords)).findFirst().orElse(NONE);
  }

  String name() {
    return values.isEmpty() ? "" : values.get(0);
  }

  /** NaN if there is none. */
  double number(int index) {
    String value = index < values.size() ? values.get(index) : "";
    return value.matches("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,2})?")
        ? Double.parseDouble(value)
        : Double.NaN;
  }
}

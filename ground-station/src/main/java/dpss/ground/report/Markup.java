package dpss.ground.report;

/** Keeps users' text as text in XML and HTML. */
public final class Markup {
  private Markup() {}

  /** Safe in an element and in a quoted attribute. What XML cannot hold becomes a space. */
  public static String escape(String text) {
    StringBuilder out = new StringBuilder();
    text.codePoints()
        .forEach(
            point -> {
              switch (point) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&#39;");
                default -> out.appendCodePoint(allowed(point) ? point : ' ');
              }
            });
    return out.toString();
  }

  private static boolean allowed(int point) {
    boolean surrogate = point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE;
    return (point >= ' ' || point == '\n') && !surrogate && point != 0xFFFE && point != 0xFFFF;
  }
}

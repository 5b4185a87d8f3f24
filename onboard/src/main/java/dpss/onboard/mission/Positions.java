package dpss.onboard.mission;

import dpss.onboard.geo.Span;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.toml.Section;

/** Reads the keys that give a place in metres along the perimeter. */
final class Positions {
  private Positions() {}

  /** {@code from_m} and {@code to_m}; an end that is not given stays as in {@code usual}. */
  static Span readStretch(Section section, Span usual, Span path) {
    double fromM = section.number("from_m", 0, 1e9, usual.fromM());
    double toM = section.number("to_m", 0, 1e9, usual.toM());
    Span stretch =
        new Span(onPath(section, "from_m", fromM, path), onPath(section, "to_m", toM, path));
    if (stretch.lengthM() <= 0) {
      section.reject("to_m", "leaves nothing to patrol. Make it greater than from_m.");
      return usual;
    }
    return stretch;
  }

  /** A length that was typed in rounded may lie a little past the true end; that means the end. */
  static double onPath(Section section, String key, double positionM, Span span) {
    if (span.excessM(positionM) > Math.max(0.5, span.lengthM() * 1e-4)) {
      section.reject(
          key,
          Text.format(
              "%s is not on the perimeter. Give a position from %.2f to %.2f.",
              Text.plain(positionM), span.fromM(), span.toM()));
    }
    return Math.max(span.fromM(), Math.min(span.toM(), positionM));
  }
}

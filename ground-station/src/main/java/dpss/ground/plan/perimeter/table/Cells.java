package dpss.ground.plan.perimeter.table;

import dpss.onboard.error.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits the lines of a table into cells. */
final class Cells {
  /** In this order, since a comma may also be a decimal comma, and a space part of an angle. */
  static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',', ' ');

  private static final int MAX_LINE_LENGTH = 100_000;

  private Cells() {}

  static boolean couldBeTable(String text) {
    return text.lines().allMatch(line -> line.length() <= MAX_LINE_LENGTH);
  }

  /** {@code action} gets each row's cells, and the number of its line. */
  static void forEachRow(String text, char delimiter, ObjLongConsumer<List<String>> action) {
    try (CSVParser parser = CSVParser.parse(spaced(text, delimiter), format(delimiter))) {
      for (CSVRecord record : parser) {
        action.accept(record.toList(), parser.getCurrentLineNumber());
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          "a quotation mark in it is never closed. Save it again as CSV.", e);
    }
  }

  static List<String> cells(String line, char delimiter) {
    try (CSVParser parser = CSVParser.parse(spaced(line, delimiter), format(delimiter))) {
      return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  /** Columns that are lined up with spaces or tabs have runs of them. */
  private static String spaced(String lines, char delimiter) {
    return delimiter == ' ' ? lines.replaceAll("[ \\t]+", " ").replaceAll("(?m)^ | $", "") : lines;
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(delimiter != ' ')
        .setTrailingData(true)
        .get();
  }

  static String cell(List<String> cells, int column) {
    return column < cells.size() ? cells.get(column).strip() : "";
  }
}

package dpss.ground.reference.cases;

import dpss.onboard.error.BadInputException;
import dpss.onboard.support.text.TextFiles;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Iterator;

/** A file of reference cases, one JSON object a line. */
public final class CaseFile {
  /** What to do with a case. */
  private interface Action {
    void accept(ReferenceCase referenceCase) throws IOException;
  }

  private final String name;
  private final String text;

  CaseFile(String name, String text) {
    this.name = name;
    this.text = text;
  }

  public static CaseFile read(Path file) {
    return new CaseFile(file.toString(), TextFiles.read(file, Limits.MAX_FILE_BYTES >> 20));
  }

  /** Writes one line for each case, in order; or nothing at all, if any case is bad. */
  public void answer(EngineChoice choice, Writer out) throws IOException {
    if (text.isBlank()) {
      throw new BadInputException(name + ": there is no case; write one JSON object a line");
    }
    // Parsing twice costs little, and holds only one case in memory.
    forEachCase(choice, unused -> {});
    forEachCase(choice, each -> ResultWriter.write(each, choice.engine(), out));
  }

  private void forEachCase(EngineChoice choice, Action action) throws IOException {
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next();
      if (!line.isBlank()) {
        action.accept(parse(line, number, choice));
      }
    }
  }

  private ReferenceCase parse(String line, int number, EngineChoice choice) {
    try {
      ReferenceCase referenceCase = CaseParser.parse(line);
      Limits.check(referenceCase, choice);
      return referenceCase;
    } catch (IllegalArgumentException mistake) {
      throw new BadInputException(name + ":" + number + ": " + mistake.getMessage(), mistake);
    }
  }
}

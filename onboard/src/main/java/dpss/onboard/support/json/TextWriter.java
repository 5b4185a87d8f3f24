package dpss.onboard.support.json;

import java.io.Writer;

/**
 * As {@link java.io.StringWriter}, without its lock; Gson's own substitute copies text a character
 * at a time.
 */
final class TextWriter extends Writer {
  private final StringBuilder text = new StringBuilder(512);

  @Override
  public void write(int character) {
    text.append((char) character);
  }

  @Override
  public void write(String string, int offset, int length) {
    // Appending a whole string is one copy; appending a range of one is a loop.
    text.append(string.substring(offset, offset + length));
  }

  @Override
  public void write(char[] characters, int offset, int length) {
    text.append(characters, offset, length);
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}

  @Override
  public String toString() {
    return text.toString();
  }
}

package dpss.onboard.support.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dpss.onboard.error.BadInputException;
import dpss.onboard.error.IoErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads text however an editor or a spreadsheet saved it. */
public final class TextFiles {
  private static final int MEGABYTE = 1 << 20;

  private TextFiles() {}

  /** The file's text, as {@link #decode} gives it. */
  public static String read(Path file, int maxMegabytes) {
    return decode(readBytes(file, maxMegabytes));
  }

  public static byte[] readBytes(Path file, int maxMegabytes) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder. Name a file inside it.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return readBytes(in, file.toString(), maxMegabytes);
    } catch (IOException e) {
      throw new BadInputException(
          "cannot read " + file + ": " + IoErrors.reason(e) + ". Check the path.", e);
    }
  }

  public static byte[] readBytes(InputStream in, String origin, int maxMegabytes)
      throws IOException {
    byte[] bytes = in.readNBytes(maxMegabytes * MEGABYTE);
    if (in.read() >= 0) {
      throw new BadInputException(
          Text.format(
              "%s is larger than the limit of %d MB. Check that it is the right file, or save"
                  + " only the part that you need.",
              origin, maxMegabytes));
    }
    return bytes;
  }

  /**
   * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and ends every line with a
   * line feed. What is none of these is read as Windows-1252: the legacy code pages agree on digits
   * and punctuation, so a wrong guess can change only the letters of a name.
   */
  public static String decode(byte[] bytes) {
    String text;
    try {
      text = unicodeForm(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      text = new String(bytes, Charset.forName("windows-1252"));
    }
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\uFEFF') {
      start++;
    }
    return text.substring(start).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Our formats begin with a mark or with ASCII, so the zero bytes tell the form. */
  private static Charset unicodeForm(byte[] bytes) {
    if (bytes.length < 4) {
      return UTF_8;
    }
    if (bytes[0] == 0 && bytes[1] == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (bytes[2] == 0 && bytes[3] == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)) {
      return UTF_16LE;
    }
    if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
      return UTF_16BE;
    }
    return UTF_8;
  }
}

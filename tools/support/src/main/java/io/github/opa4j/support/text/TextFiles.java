package io.github.opa4j.support.text;

import com.glaforge.i18n.io.SmartEncodingInputStream;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The one place where a user's bytes become text. The library goes by a byte order mark, else
 * takes valid UTF-8 as such, else reads the legacy encoding that it is given.
 */
public final class TextFiles {
  static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  /** The library leaves so many bytes at the end of its buffer unexamined. */
  private static final int UNEXAMINED = 6;

  private static final int FIRST_BYTES = 64;

  private TextFiles() {}

  /** Returns a file's text, as by {@link #decode(byte[])}. */
  public static String read(Path file) throws IOException {
    return decode(Files.readAllBytes(file));
  }

  /**
   * Opens a file that is too large to be read at once, and is UTF-8 unless a byte order mark says
   * otherwise. The mark is dropped, and a character that is cut in two does not stop the reading.
   */
  public static BufferedReader openUtf8(Path file) throws IOException {
    // The library reads byte by byte.
    InputStream bytes = new BufferedInputStream(Files.newInputStream(file));
    try {
      return new BufferedReader(
          new SmartEncodingInputStream(bytes, FIRST_BYTES, StandardCharsets.UTF_8, true)
              .getReader()) {
        // The library's stream leaves the file open, and Windows then cannot delete it.
        @Override
        public void close() throws IOException {
          bytes.close();
        }
      };
    } catch (IOException e) {
      bytes.close();
      throw e;
    }
  }

  /** Reads UTF-8, UTF-16 that has its byte order mark, or Windows-1252. The mark is dropped. */
  public static String decode(byte[] bytes) {
    return decode(bytes, WINDOWS_1252);
  }

  static String decode(byte[] bytes, Charset legacy) {
    try {
      StringWriter text = new StringWriter(bytes.length);
      open(bytes, legacy, true).getReader().transferTo(text);
      return text.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns whether the bytes are UTF-8, which ASCII is too. */
  public static boolean isUtf8(byte[] bytes) {
    try {
      Charset found = open(bytes, WINDOWS_1252, false).getEncoding();
      return found.equals(StandardCharsets.UTF_8) || found.equals(StandardCharsets.US_ASCII);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static SmartEncodingInputStream open(byte[] bytes, Charset legacy, boolean asciiIsLegacy)
      throws IOException {
    return new SmartEncodingInputStream(
        new ByteArrayInputStream(bytes), bytes.length + UNEXAMINED, legacy, asciiIsLegacy);
  }
}

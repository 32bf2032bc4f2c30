package io.github.opa4j.backend.internal.data;

import io.github.opa4j.backend.BackendSetupException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Text in the encodings that editors and spreadsheets write. */
public final class Texts {
  private Texts() {}

  /** A file's content. */
  public static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new BackendSetupException("Cannot read " + file + ": " + e, e);
    }
  }

  /** A file's text, as by {@link #decode}. */
  public static String read(Path file) {
    return decode(bytes(file));
  }

  /** Reads UTF-16 or UTF-8, else Windows-1252, and drops byte order marks. */
  public static String decode(byte[] bytes) {
    String text = withMarks(bytes);
    int start = 0;
    while (text.startsWith("\uFEFF", start)) {
      start++;
    }
    return text.substring(start);
  }

  private static String withMarks(byte[] bytes) {
    int first = bytes.length < 2 ? 1 : bytes[0] & 0xff;
    int second = bytes.length < 2 ? 1 : bytes[1] & 0xff;
    if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    if ((first == 0xfe && second == 0xff) || (first == 0 && second != 0)) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}

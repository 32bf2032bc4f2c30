package io.github.opa4j.generator.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a text file however an editor has saved it. Lines end in a line feed. */
final class SourceText {
  private SourceText() {}

  static String read(Path file) {
    try {
      return decode(Files.readAllBytes(file)).replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n");
    } catch (IOException e) {
      throw new GeneratorException("Cannot read " + file + ": " + e, e);
    }
  }

  /** Returns the first group of the first match, if the file exists and has one. */
  static Optional<String> find(Path file, Pattern pattern) {
    return Files.isRegularFile(file)
        ? pattern.matcher(read(file)).results().findFirst().map(match -> match.group(1))
        : Optional.empty();
  }

  private static String decode(byte[] bytes) {
    char mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
    if (mark == 0xFEFF || mark == 0xFFFE) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
  }
}

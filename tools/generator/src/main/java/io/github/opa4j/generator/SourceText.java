package io.github.opa4j.generator;

import io.github.opa4j.support.text.TextFiles;
import io.github.opa4j.support.text.XmlFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;

/** Reads a text file however an editor has saved it. Lines end in a line feed. */
final class SourceText {
  private SourceText() {}

  static String read(Path file) {
    return read(file, TextFiles::decode);
  }

  static String readXml(Path file) {
    return read(file, XmlFiles::decode);
  }

  /** Returns "" for a file that is not there. */
  static String readIfPresent(Path file) {
    return Files.isRegularFile(file) ? read(file) : "";
  }

  private static String read(Path file, Function<byte[], String> decoder) {
    try {
      return decoder.apply(Files.readAllBytes(file)).replaceAll("\r\n?", "\n");
    } catch (IOException e) {
      throw new GeneratorException("Cannot read " + file + ": " + e, e);
    }
  }
}

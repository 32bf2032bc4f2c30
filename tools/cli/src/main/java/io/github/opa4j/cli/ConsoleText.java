package io.github.opa4j.cli;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.stream.Collectors;

/**
 * Prints in the encoding of a console, which on Windows has few characters. One that it lacks is
 * spelt out, since "expected ? but was ?" tells nothing.
 */
final class ConsoleText extends PrintWriter {
  private final Charset charset;

  ConsoleText(OutputStream stream, Charset charset) {
    super(new OutputStreamWriter(stream, charset), true);
    this.charset = charset;
  }

  /** Takes "stdout" or "stderr". The property has another name since Java 19, which picocli misses. */
  static ConsoleText on(OutputStream stream, String name) {
    String property = name + ".encoding";
    try {
      return new ConsoleText(
          stream,
          Charset.forName(System.getProperty(property, System.getProperty("sun." + property))));
    } catch (IllegalArgumentException noConsole) {
      return new ConsoleText(stream, Charset.defaultCharset());
    }
  }

  @Override
  public void write(String text, int start, int length) {
    CharsetEncoder encoder = charset.newEncoder();
    String part = text.substring(start, start + length);
    String shown = encoder.canEncode(part)
        ? part
        : part.codePoints()
            .mapToObj(Character::toString)
            .map(each -> encoder.canEncode(each) ? each : spelt(each))
            .collect(Collectors.joining());
    super.write(shown, 0, shown.length());
  }

  private static String spelt(String character) {
    return character.equals("…") ? "..." : "<U+%04X>".formatted(character.codePointAt(0));
  }
}

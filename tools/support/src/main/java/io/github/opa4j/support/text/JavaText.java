package io.github.opa4j.support.text;

import java.util.stream.Collectors;

/** Puts any text into Java source, in ASCII, so that it stays text. */
public final class JavaText {
  private JavaText() {}

  /** Returns a string literal. */
  public static String literal(String text) {
    StringBuilder literal = new StringBuilder("\"");
    text.chars().forEach(each -> {
      if (each == '"' || each == '\\') {
        literal.append('\\').append((char) each);
      } else if (each < ' ') {
        // Octal, since the compiler would turn a Unicode escape back into a line break.
        literal.append("\\%03o".formatted(each));
      } else {
        literal.append(each < 127 ? Character.toString(each) : "\\u%04x".formatted(each));
      }
    });
    return literal.append('"').toString();
  }

  /** Returns it as the text of a Javadoc comment. */
  public static String javadoc(String text) {
    return text.codePoints()
        .map(each -> Character.isISOControl(each) ? ' ' : each)
        .mapToObj(each -> each < 127 && "&<>@*\\{}".indexOf(each) < 0
            ? Character.toString(each)
            : "&#" + each + ";")
        .collect(Collectors.joining());
  }
}

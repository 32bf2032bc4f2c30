package io.github.opa4j.backend.internal.odata.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns an XML file, as people save it, into text that any parser reads. */
final class XmlText {
  private static final Pattern ENCODING =
      Pattern.compile("<\\?xml[^>]*?encoding\\s*=\\s*[\"']([\\w.:-]+)[\"']");
  private static final Pattern BARE_AMPERSAND =
      Pattern.compile("(?s)(<!\\[CDATA\\[.*?]]>|<!--.*?-->)|&(?!#?\\w+;)");

  private XmlText() {}

  /** The document from its first bracket on, declared as UTF-8 if it declares an encoding. */
  static String clean(byte[] bytes) {
    String text = decode(bytes);
    text = text.substring(Math.max(0, text.indexOf('<')));
    Matcher declared = ENCODING.matcher(text);
    if (declared.lookingAt() && !declared.group(1).equalsIgnoreCase("utf-8")) {
      text = text.substring(0, declared.start(1)) + "utf-8" + text.substring(declared.end(1));
    }
    return BARE_AMPERSAND
        .matcher(text)
        .replaceAll(m -> m.group(1) == null ? "&amp;" : "$1")
        .stripTrailing();
  }

  /** The lines that {@link #clean} drops from the start. */
  static int droppedLines(byte[] bytes) {
    String text = decode(bytes);
    return (int) text.chars()
        .limit(Math.max(0, text.indexOf('<')))
        .filter(c -> c == '\n')
        .count();
  }

  private static String decode(byte[] bytes) {
    if (bytes.length > 1 && (bytes[0] == -1 || bytes[1] == 0)) {
      return new String(bytes, UTF_16LE);
    } else if (bytes.length > 1 && (bytes[0] == -2 || bytes[0] == 0)) {
      return new String(bytes, UTF_16BE);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      Matcher declared = ENCODING.matcher(new String(bytes, ISO_8859_1));
      String name = declared.find() ? declared.group(1) : "utf";
      boolean usable = name.matches("(?i)(?!utf)[a-z].*") && Charset.isSupported(name);
      return new String(bytes, Charset.forName(usable ? name : "windows-1252"));
    }
  }
}

package io.github.opa4j.backend.internal.odata.model;

import io.github.opa4j.support.text.XmlFiles;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns an XML file, as people save it, into text that any parser reads. */
public final class XmlText {
  private static final Pattern ENCODING =
      Pattern.compile("<\\?xml[^>]*?encoding\\s*=\\s*[\"']([\\w.:-]+)[\"']");
  private static final Pattern BARE_AMPERSAND =
      Pattern.compile("(?s)(<!\\[CDATA\\[.*?]]>|<!--.*?-->)|&(?!#?\\w+;)");

  private XmlText() {}

  /** The document from its first bracket on, declared as UTF-8 if it declares an encoding. */
  public static String clean(byte[] bytes) {
    String text = XmlFiles.decode(bytes);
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
    String text = XmlFiles.decode(bytes);
    return (int) text.chars()
        .limit(Math.max(0, text.indexOf('<')))
        .filter(c -> c == '\n')
        .count();
  }
}

package io.github.opa4j.reports.internal.scripts;

import io.github.opa4j.reports.internal.model.Counter;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A source file, which tells what its author wrote from what a compiler has added. A source map puts
 * such code, as for imports and exports, at the end of whatever came before it.
 */
final class WrittenCode {
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^[ \\t]*import\\b(?!\\s*[(.])[^\"';]*[\"'][^\"'\\n]*[\"']");
  private static final Pattern NO_CODE = Pattern.compile("$|[\\s};,]|//|/\\*");

  private final List<String> lines;
  private final BitSet imports = new BitSet();

  WrittenCode(String text) {
    lines = text.lines().toList();
    IMPORT.matcher(text).results().forEach(found -> {
      int end = (int) text.substring(0, found.end()).lines().count();
      imports.set(end - (int) found.group().lines().count(), end);
    });
  }

  /** Says whether such a thing can start at a place, which counts from 0. */
  boolean starts(Counter.Kind kind, int line, int column) {
    if (kind == Counter.Kind.BRANCH || line >= lines.size()) {
      return true;
    }
    String text = lines.get(line);
    String rest = text.substring(Math.min(column, text.length()));
    // A method is put at the end of its name, and a constructor that nobody wrote at its class's
    // body.
    boolean isFunction = kind == Counter.Kind.FUNCTION;
    return !imports.get(line)
        && !NO_CODE.matcher(isFunction ? rest.stripLeading() : rest).lookingAt()
        && !(isFunction && rest.stripLeading().startsWith("{"));
  }

  /** The compiler for UI5's classes puts an underscore before the name of each method. */
  String nameAt(int line, String compiled) {
    return compiled.startsWith("_")
            && line < lines.size()
            && lines
                .get(line)
                .matches("\\s*(\\w+ +)*" + Pattern.quote(compiled.substring(1)) + "[ (<].*")
        ? compiled.substring(1)
        : compiled;
  }
}

package io.github.opa4j.support.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites a module's imports and exports. A real module would need a request that a page's policy
 * may forbid, and would run too late. Each such statement must start its line.
 */
final class ModuleSyntax {
  private static final Pattern LINK = Pattern.compile(
      "(import|export)\\s+(?:(?<default>[\\w$]+)\\s*,?\\s*)?(?:\\{(?<names>[^}]*)}|\\* as (?<all>[\\w$]+))?"
          + "\\s*from\\s*[\"'](?<from>[^\"']+)[\"'];?");
  private static final Pattern DEFAULT =
      Pattern.compile("export default (?=(?:(?:async )?function\\*?|class) ([\\w$]+)|)");
  private static final Pattern DECLARATION =
      Pattern.compile("export (?=(?:(?:async )?function\\*?|const|class) ([\\w$]+))");
  private static final Pattern RENAMING = Pattern.compile("([\\w$]+)(?:\\s+as\\s+([\\w$]+))?");

  private final String path;
  private final UnaryOperator<String> resolver;
  private final StringBuilder body = new StringBuilder();
  private final List<String> exports = new ArrayList<>();

  private ModuleSyntax(String path, UnaryOperator<String> resolver) {
    this.path = path;
    this.resolver = resolver;
  }

  /** Takes a function from what an import names to that module's path. */
  static String asFunction(String path, String source, UnaryOperator<String> resolver) {
    ModuleSyntax module = new ModuleSyntax(path, resolver);
    int at = 0;
    while (at < source.length()) {
      if (source.startsWith("import ", at) || source.startsWith("export ", at)) {
        at = module.statement(source, at);
      }
      int end = source.indexOf('\n', at) + 1;
      end = end == 0 ? source.length() : end;
      module.body.append(source, at, end);
      at = end;
    }
    return "($use) => {\"use strict\";" + module.body + "\nreturn {"
        + String.join(", ", module.exports) + "};}";
  }

  /** Returns where the text goes on unchanged. */
  private int statement(String source, int start) {
    Matcher found = LINK.matcher(source).region(start, source.length());
    if (found.lookingAt() && (found.group(1).equals("import") || found.group("names") != null)) {
      link(found);
    } else if (found.usePattern(DEFAULT).lookingAt()) {
      body.append(found.group(1) == null ? "const $default = " : "");
      exports.add("default: " + (found.group(1) == null ? "$default" : found.group(1)));
    } else if (found.usePattern(DECLARATION).lookingAt()) {
      exports.add(found.group(1));
    } else {
      throw new IllegalArgumentException(path + " has a kind of import or export that opa4j"
          + " cannot link: " + source.substring(start).lines().findFirst().orElse(""));
    }
    return found.end();
  }

  private void link(Matcher link) {
    String module = "$use(\"" + resolver.apply(link.group("from")) + "\")";
    if (link.group("all") != null) {
      body.append("const " + link.group("all") + " = " + module + ";");
    }
    String names = Objects.toString(link.group("names"), "")
        + (link.group("default") == null ? "" : ", default as " + link.group("default"));
    for (Matcher name = RENAMING.matcher(names); name.find(); ) {
      String local = name.group(name.group(2) == null ? 1 : 2);
      String member = module + "." + name.group(1);
      if (link.group(1).equals("import")) {
        body.append("const " + local + " = " + member + ";");
      } else {
        exports.add(local + ": " + member);
      }
    }
  }
}

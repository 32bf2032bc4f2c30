package io.github.opa4j.features.internal.gherkin;

import io.cucumber.core.gherkin.FeatureParserException;
import io.cucumber.gherkin.GherkinDialect;
import io.github.opa4j.features.internal.versions.Changed;
import io.github.opa4j.support.text.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A feature file's lines, whatever editor has saved it. Line numbers stay as they were. */
final class FeatureText {
  private static final Pattern LANGUAGE =
      Pattern.compile("(?U)\\s*#\\s*language\\s*:\\s*([a-zA-Z_-]+)\\s*");

  final GherkinDialect dialect;
  private final URI uri;
  private final List<String> lines = new ArrayList<>();
  private final Set<Integer> inDocStrings = new HashSet<>();

  private FeatureText(URI uri, List<String> saved) {
    this.uri = uri;
    dialect = saved.stream()
        .takeWhile(line -> line.matches("(?Us)\\s*(#.*)?"))
        .map(LANGUAGE::matcher)
        .filter(Matcher::matches)
        .findFirst()
        .flatMap(header -> Changed.dialect(header.group(1)))
        .orElseGet(FeatureText::english);
    String fence = "";
    for (String line : saved) {
      String start = line.strip();
      if (fence.isEmpty()) {
        fence = start.startsWith("\"\"\"") || start.startsWith("```") ? start.substring(0, 3) : "";
        lines.add(withPlainSpaces(line));
      } else {
        fence = start.startsWith(fence) ? "" : fence;
        lines.add(line);
        inDocStrings.add(lines.size());
      }
    }
  }

  static GherkinDialect english() {
    return Changed.dialect("en").orElseThrow();
  }

  static FeatureText decode(URI uri, byte[] bytes) {
    return new FeatureText(uri, TextFiles.decode(bytes).lines().toList());
  }

  /** Gherkin wants a plain space after a keyword; a wiki or a word processor gives others. */
  private String withPlainSpaces(String line) {
    String content = line.replaceFirst("(?U)^\\s+", "");
    String indent = line.substring(0, line.length() - content.length()).replaceAll("[^\t]", " ");
    for (String keyword : dialect.getStepKeywords()) {
      String word = keyword.strip();
      if (keyword.endsWith(" ") && content.matches("(?s)" + Pattern.quote(word) + "[\t\u00a0].*")) {
        return indent + keyword + content.substring(keyword.length());
      }
    }
    return indent + content;
  }

  InputStream asStream() {
    return new ByteArrayInputStream(
        (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
  }

  int size() {
    return lines.size();
  }

  /** Returns a line without its indent, counted from 1; nothing inside a doc string. */
  String line(int number) {
    return number > lines.size() || inDocStrings.contains(number)
        ? ""
        : lines.get(number - 1).strip();
  }

  FeatureParserException slipAt(int number, String cause) {
    int shown = Math.max(1, Math.min(number, lines.size()));
    return new FeatureParserException(
        Places.of(uri, shown) + ": " + cause + (line(shown).isEmpty() ? "" : "\n  " + line(shown)));
  }
}

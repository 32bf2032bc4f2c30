package io.github.opa4j.generator;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads from an app's JavaScript or TypeScript which class a custom control extends. */
final class BaseClasses {
  private static final Pattern STRING_OR_COMMENT =
      Pattern.compile("(\"[^\"\\n]*\"|'[^'\\n]*')|//[^\\n]*|/\\*(?s:.*?)\\*/");
  private static final Pattern DEFINE = Pattern.compile(
      "define\\s*\\([^\\[(]*\\[([^\\]]*)]\\s*,\\s*(?:function\\b[^(]*)?(?:\\(([^)]*)\\)|([\\w$]+))");
  private static final Pattern QUOTED = Pattern.compile("[\"'`]([^\"'`]+)[\"'`]");

  private final AppSources app;
  private final Map<String, List<String>> known = new HashMap<>();

  BaseClasses(AppSources app) {
    this.app = app;
  }

  /** Returns the class and its ancestors, up to the first that is not the app's own. */
  List<String> lineage(String type) {
    return known.computeIfAbsent(type, this::follow);
  }

  private List<String> follow(String type) {
    Set<String> lineage = new LinkedHashSet<>(List.of(type));
    Optional<AppFile> script = script(type);
    while (script.isPresent()) {
      AppFile current = script.get();
      String base = baseModule(current).orElse("");
      script = base.startsWith(".") ? app.scriptBeside(current, base) : script(dotted(base));
      if (base.isEmpty() || !lineage.add(script.map(AppFile::name).orElse(dotted(base)))) {
        break;
      }
    }
    return List.copyOf(lineage);
  }

  /** Where the namespace is unknown, a Button.js in the web root must not pass for sap.m.Button. */
  private Optional<AppFile> script(String type) {
    return app.find(AppFile.Kind.SCRIPT, type)
        .filter(file ->
            !type.startsWith("sap.") || file.localName().contains(".") || type.equals(file.name()));
  }

  private static String dotted(String module) {
    return module.replace('/', '.');
  }

  private static Optional<String> baseModule(AppFile script) {
    String code = STRING_OR_COMMENT.matcher(SourceText.read(script.file())).replaceAll("$1");
    String name = Pattern.quote(script.localName().replaceFirst(".*\\.", ""));
    return Stream.of(
            "\\bclass\\s+" + name + "\\b[^{]*?\\bextends\\s+([\\w$.]+)",
            "(?<![\\w$.])([\\w$.]+?)\\s*\\.extend\\(\\s*[\"'`](?:[^\"'`]*\\.)?" + name + "[\"'`]",
            "\\bdefault\\s+class\\b[^{]*?\\bextends\\s+([\\w$.]+)",
            "\\breturn\\s+([\\w$.]+?)\\s*\\.extend\\(\\s*[\"'`]")
        .flatMap(pattern -> firstGroup(Pattern.compile(pattern), code).stream())
        .findFirst()
        .flatMap(base -> base.contains(".") ? Optional.of(base) : moduleOf(base, code));
  }

  private static Optional<String> moduleOf(String variable, String code) {
    Pattern imported = Pattern.compile(
        "\\bimport\\s+" + Pattern.quote(variable) + "\\b[^;\"']*?from\\s*[\"']([^\"']+)");
    Matcher define = DEFINE.matcher(code);
    if (!define.find()) {
      return firstGroup(imported, code);
    }
    List<String> modules =
        QUOTED.matcher(define.group(1)).results().map(each -> each.group(1)).toList();
    String parameters = Objects.requireNonNullElse(define.group(2), define.group(3));
    int position = List.of(parameters.strip().split("\\s*,\\s*")).indexOf(variable);
    return position >= 0 && position < modules.size()
        ? Optional.of(modules.get(position))
        : Optional.empty();
  }

  private static Optional<String> firstGroup(Pattern pattern, String code) {
    return pattern.matcher(code).results().findFirst().map(match -> match.group(1));
  }
}

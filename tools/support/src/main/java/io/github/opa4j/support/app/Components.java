package io.github.opa4j.support.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The files of a UI5 component. */
public final class Components {
  public static final String MANIFEST = "manifest.json";
  public static final String BUNDLE = "Component-preload.js";
  public static final List<String> SOURCES = List.of("Component.js", "Component.ts");

  private static final Pattern EXTENDED =
      Pattern.compile("\\.extend\\(\\s*[\"'`]([\\w.$-]+)\\.Component[\"'`]");
  private static final Pattern ANNOTATED = Pattern.compile("@namespace\\s+([\\w.$-]+)");

  private Components() {}

  /** Returns whether a folder holds a component's source code. */
  public static boolean hasSourceIn(Path folder) {
    return SOURCES.stream().map(folder::resolve).anyMatch(Files::isRegularFile);
  }

  /** Returns whether a folder has its component only in TypeScript. */
  public static boolean needsCompilerIn(Path folder) {
    return Files.exists(folder.resolve("Component.ts"))
        && !Files.exists(folder.resolve("Component.js"))
        && !Files.exists(folder.resolve(BUNDLE));
  }

  /** Returns whether a folder holds what {@code ui5 build} writes. */
  public static boolean isBuildIn(Path folder) {
    return Files.exists(folder.resolve(BUNDLE)) || Files.exists(folder.resolve("Component-dbg.js"));
  }

  /** Returns the name under which code extends a component class. */
  public static Optional<String> extendedIn(String code) {
    return firstGroup(EXTENDED, code);
  }

  /** Returns the name that a component's source file gives it, in JavaScript or TypeScript. */
  public static Optional<String> nameIn(String source) {
    return extendedIn(source).or(() -> firstGroup(ANNOTATED, source));
  }

  private static Optional<String> firstGroup(Pattern pattern, String code) {
    return pattern.matcher(code).results().findFirst().map(match -> match.group(1));
  }
}

package io.github.opa4j.reports.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.reports.internal.model.Source;
import io.github.opa4j.support.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the lines of Java that steps were called from, where a Maven project keeps them. */
final class SourceLines {
  private static final List<String> ROOTS =
      List.of("src/test/java", "src/it/java", "src/main/java", "src/test/kotlin");
  private static final Pattern FRAMEWORK = Pattern.compile(
      "(java|jdk|sun|io\\.cucumber|org\\.(junit|assertj|opentest4j|openqa|apache\\.maven|picocontainer))\\..*");
  private static final int LONGEST_LINE = 300;

  private record SourceFile(String path, List<String> lines) {}

  private final Map<String, SourceFile> files = new ConcurrentHashMap<>();

  /** Returns null for a framework's frame, such as Cucumber's call of a built-in step. */
  @Nullable
  Source of(@Nullable StackTraceElement frame) {
    if (frame == null
        || frame.getFileName() == null
        || FRAMEWORK.matcher(frame.getClassName()).matches()) {
      return null;
    }
    String type = frame.getClassName();
    String folder = type.substring(0, type.lastIndexOf('.') + 1).replace('.', '/');
    SourceFile file = files.computeIfAbsent(folder + frame.getFileName(), SourceLines::load);
    int line = frame.getLineNumber();
    boolean known = line > 0 && line <= file.lines().size();
    return new Source(
        file.path(),
        line,
        known ? Words.cut(file.lines().get(line - 1).strip(), LONGEST_LINE) : null);
  }

  /** Returns the innermost line of the project's own code that an error came through. */
  @Nullable
  Source of(Throwable error) {
    return Arrays.stream(error.getStackTrace())
        .map(this::of)
        .filter(source -> source != null && source.code() != null)
        .findFirst()
        .orElse(null);
  }

  private static SourceFile load(String name) {
    for (String root : ROOTS) {
      try {
        return new SourceFile(
            root + "/" + name,
            new String(Files.readAllBytes(Path.of(root, name)), UTF_8).lines().toList());
      } catch (IOException | InvalidPathException e) {
        // It may be under the next root.
      }
    }
    return new SourceFile(name.substring(name.lastIndexOf('/') + 1), List.of());
  }
}

package io.github.opa4j.backend.internal.service;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Words a failed verification. */
final class NearMisses {
  private static final int SHOWN = 8;

  private NearMisses() {}

  static String explain(
      String service,
      String expected,
      Pattern pattern,
      List<RecordedOperation> operations,
      @Nullable Duration waited) {
    List<String> matches = new ArrayList<>();
    List<String> near = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (RecordedOperation operation : operations) {
      Optional<List<String>> differences = pattern.differences(operation);
      if (differences.isEmpty()) {
        others.add(operation.toString());
      } else if (differences.get().isEmpty()) {
        matches.add(operation.toString());
      } else {
        near.add(operation + "\n    but " + String.join("; ", differences.get()));
      }
    }
    StringBuilder text = new StringBuilder(
        "Expected %s x %s\nbut %s got %d".formatted(expected, pattern, service, matches.size()));
    text.append(waited == null ? "." : " within " + words(waited) + ".");
    section(text, "Matches", matches);
    section(text, "Near misses", near);
    if (waited != null && near.isEmpty()) {
      section(text, "Other operations", others);
    }
    if (operations.isEmpty()) {
      text.append(
          "\nIt got no request at all. If a mock server inside the page answers for it, switch that"
              + " off with inPageMock = false.");
    }
    return text.toString();
  }

  private static void section(StringBuilder text, String title, List<String> lines) {
    if (lines.isEmpty()) {
      return;
    }
    int skipped = Math.max(0, lines.size() - SHOWN);
    text.append('\n').append(title);
    text.append(skipped == 0 ? ":" : " (the last %d of %d):".formatted(SHOWN, lines.size()));
    lines.subList(skipped, lines.size()).forEach(line -> text.append("\n  ").append(line));
  }

  private static String words(Duration duration) {
    long millis = duration.toMillis();
    return millis % 1000 == 0 ? millis / 1000 + " s" : millis + " ms";
  }
}

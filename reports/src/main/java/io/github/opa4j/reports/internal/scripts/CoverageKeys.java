package io.github.opa4j.reports.internal.scripts;

import io.github.opa4j.support.settings.Format;
import io.github.opa4j.support.settings.Key;
import io.github.opa4j.support.settings.KeySet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The settings that shape what {@code opa.coverage} measures. {@code docs/coverage.md} explains them. */
public final class CoverageKeys implements KeySet {
  public static final Key<Map<String, Double>> MINIMUM = new Key<>(
      "opa.coverageMinimum",
      "",
      new Format<>(
          "a percentage of lines, such as 80, or a list such as lines=90,functions=90,branches=70",
          CoverageKeys::minimum));
  public static final Key<Pattern> EXCLUDE = new Key<>("opa.coverageExclude", "", Format.PATTERN);
  public static final Key<String> ROOT = new Key<>("opa.coverageRoot", "", Format.PATH);

  private static final Pattern PART = Pattern.compile(
      "\\s*(?:(lines|functions|branches)\\s*=\\s*)?(100|\\d{1,2}(?:\\.\\d+)?)\\s*%?\\s*");

  private static Optional<Map<String, Double>> minimum(String text) {
    Map<String, Double> percents = new TreeMap<>();
    for (String each : text.split(",", -1)) {
      Matcher part = PART.matcher(each);
      // "80,5" names the lines twice, and so is refused.
      if (!part.matches()
          || percents.put(
                  Objects.requireNonNullElse(part.group(1), "lines"), Double.valueOf(part.group(2)))
              != null) {
        return Optional.empty();
      }
    }
    return Optional.of(percents);
  }
}

package io.github.opa4j.reports.internal.run;

import io.github.opa4j.StepFailure;
import io.github.opa4j.reports.internal.model.Failure;
import io.github.opa4j.reports.internal.page.PageCapture;
import io.github.opa4j.spi.StepRecord;
import io.github.opa4j.support.text.Words;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts exceptions into words. */
final class Errors {
  private static final int LONGEST_CAUSE = 220;
  private static final int DEEPEST_CAUSE = 10;
  private static final Pattern RUNNER_FRAME = Pattern.compile(
      "\\s+at (java\\.base/|jdk\\.|org\\.junit\\.(platform|jupiter\\.engine)\\.|org\\.apache\\.maven\\.|io\\.cucumber\\.).*");

  private Errors() {}

  static String message(Throwable error) {
    String message = Objects.requireNonNullElse(error.getMessage(), "").strip();
    boolean speaksForItself = !message.isEmpty()
        && (error instanceof AssertionError
            || error
                .getClass()
                .getName()
                .matches("(io\\.github\\.opa4j|io\\.cucumber|org\\.opentest4j)\\..*"));
    return linesOf(speaksForItself ? message : error.toString(), error)
        .collect(Collectors.joining("\n"));
  }

  static String stack(Throwable error) {
    StringWriter text = new StringWriter();
    error.printStackTrace(new PrintWriter(text));
    return linesOf(text.toString(), error)
        .filter(line -> !RUNNER_FRAME.matcher(line).matches())
        .collect(Collectors.joining("\n"));
  }

  /** Says what was wrong in words that other scenarios share when they fail for the same reason. */
  static String cause(Throwable error, @Nullable StepRecord step) {
    return (step != null ? step.error() : error) instanceof StepFailure failure
        ? failure.explanation().summary()
        : message(error).split("\n\n", 2)[0];
  }

  /** Returns the labelled parts of a step's failure. Other errors have none. */
  static List<Failure.Fact> facts(Throwable error) {
    Optional<String> screenshot = PageCapture.screenshotOf(error);
    return error instanceof StepFailure failure
        ? failure.explanation().facts().stream()
            .filter(fact -> !screenshot.equals(Optional.of(fact.text())))
            .map(fact -> new Failure.Fact(fact.label(), fact.text()))
            .toList()
        : List.of();
  }

  static String oneLine(String text) {
    return Words.shortened(text, LONGEST_CAUSE);
  }

  /** Returns whether an error is a step's failure, or was caused by it or holds it. */
  static boolean stemsFrom(Throwable error, StepRecord step) {
    return family(error).anyMatch(each -> each.equals(step.error()));
  }

  private static Stream<Throwable> family(Throwable error) {
    return Stream.iterate(error, Objects::nonNull, Throwable::getCause)
        .limit(DEEPEST_CAUSE)
        .flatMap(each -> Stream.concat(Stream.of(each), Arrays.stream(each.getSuppressed())));
  }

  /** Leaves out screenshots: the report has the picture, and its path is of no use on another machine. */
  private static Stream<String> linesOf(String text, Throwable error) {
    List<String> paths =
        family(error).flatMap(each -> PageCapture.screenshotOf(each).stream()).toList();
    return text.lines().filter(line -> paths.stream().noneMatch(line::endsWith));
  }
}

package io.github.opa4j.reports.internal.run;

import io.github.opa4j.StepFailure;
import io.github.opa4j.internal.events.StepRecord;
import io.github.opa4j.support.text.Words;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts exceptions into words. */
final class Errors {
  private static final int LONGEST_CAUSE = 220;
  private static final int DEEPEST_CAUSE = 10;
  /** An actual value of one line. A table's diff is too long for a cause. */
  private static final Pattern ACTUAL =
      Pattern.compile("^  Actual: +(.+)$(?!\\n {3})", Pattern.MULTILINE);

  /** These causes do not say which control they are about. */
  private static final Pattern NEEDS_ITS_STEP =
      Pattern.compile("it |nothing matches$|there is no match|\\d+ controls match|the page show");

  private static final Pattern RUNNER_FRAME = Pattern.compile(
      "\\s+at (java\\.base/|jdk\\.|org\\.junit\\.(platform|jupiter\\.engine)\\.|org\\.apache\\.maven\\.|io\\.cucumber\\.).*");
  /** The report has the picture itself, and the path is of no use on another machine. */
  private static final Pattern SCREENSHOT = Pattern.compile("\\n\\s+Screenshot: +\\S.*\\.png");

  private Errors() {}

  static String message(Throwable error) {
    String message = Objects.requireNonNullElse(error.getMessage(), "").strip();
    boolean speaksForItself = !message.isEmpty()
        && (error instanceof AssertionError
            || error
                .getClass()
                .getName()
                .matches("(io\\.github\\.opa4j|io\\.cucumber|org\\.opentest4j)\\..*"));
    return SCREENSHOT.matcher(speaksForItself ? message : error.toString()).replaceAll("");
  }

  static String stack(Throwable error) {
    StringWriter text = new StringWriter();
    error.printStackTrace(new PrintWriter(text));
    return SCREENSHOT
        .matcher(text.toString())
        .replaceAll("")
        .lines()
        .filter(line -> !RUNNER_FRAME.matcher(line).matches())
        .collect(Collectors.joining("\n"));
  }

  /** Says what was wrong in words that other scenarios share when they fail for the same reason. */
  static String cause(Throwable error, @Nullable StepRecord step) {
    StepRecord.Failure failure = step == null ? null : step.failure();
    if (step == null || failure == null || !(failure.error() instanceof StepFailure)) {
      return message(error).split("\n\n", 2)[0];
    }
    Matcher actual = ACTUAL.matcher(message(failure.error()));
    if (actual.find()) {
      return step.description() + ", but found " + actual.group(1);
    }
    return NEEDS_ITS_STEP.matcher(failure.cause()).lookingAt()
        ? step.description() + ": " + failure.cause()
        : failure.cause();
  }

  static String oneLine(String text) {
    return Words.shortened(text, LONGEST_CAUSE);
  }

  /** Returns whether an error is a step's failure, or was caused by it or holds it. */
  static boolean stemsFrom(Throwable error, StepRecord step) {
    StepRecord.Failure failure = step.failure();
    return failure != null
        && Stream.iterate(error, Objects::nonNull, Throwable::getCause)
            .limit(DEEPEST_CAUSE)
            .flatMap(each -> Stream.concat(Stream.of(each), Arrays.stream(each.getSuppressed())))
            .anyMatch(failure.error()::equals);
  }
}

package io.github.opa4j.internal.page;

import io.github.opa4j.JournalEntry.Kind;
import io.github.opa4j.Value;
import java.time.Instant;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * One entry of the journal.
 *
 * @param id tells it from all others, also across documents
 * @param action how many actions the test had begun when it came
 */
public record Entry(String id, Kind kind, String text, String detail, Instant time, int action) {
  /** An app runs without these files. */
  private static final Pattern ADORNMENT = Pattern.compile(
      "(?i)\\.(png|jpe?g|gif|svg|webp|ico|css|woff2?|ttf|map)\\b|library-parameters\\.json");

  private static final Pattern UI5_LOG_TIME =
      Pattern.compile("^\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d[.\\d]* ");

  /** Reads a record of {@code page/journal.js}. */
  static Entry of(Value record, UnaryOperator<String> mask, int action) {
    Kind kind = Kind.valueOf(
        record.get("kind").asString().replaceAll("[A-Z]", "_$0").toUpperCase(Locale.ROOT));
    String text = kind == Kind.FAILED_REQUEST
        ? record.get("method").asString() + " " + record.get("url").asString()
        : UI5_LOG_TIME
            .matcher(record.get("text").asString())
            .replaceFirst("")
            .replaceFirst(" - +$", "");
    Value status = record.get("status");
    String detail = switch (kind) {
      case MESSAGE_BOX -> record.get("title").asString();
      case MESSAGE -> record.get("type").asString();
      case EXCEPTION -> record.get("source").asString();
      case FAILED_REQUEST ->
        status.isNull() ? "not loaded" : status.is(0) ? "no answer" : status.asString();
      default -> "";
    };
    return new Entry(
        record.get("id").asString(),
        kind,
        mask.apply(text),
        mask.apply(detail),
        Instant.ofEpochMilli(record.get("time").asDecimal().longValue()),
        action);
  }

  public static String noun(Kind kind) {
    return kind == Kind.EXCEPTION
        ? "uncaught exception"
        : kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Returns its text without what tells a rejection from an exception with the same error. */
  public String gist() {
    return text.replaceFirst(" \\(in a promise\\)$", "").lines().findFirst().orElse("");
  }

  /** Ranks an error: the lower, the more likely it is why a step has failed. */
  public int harmlessness() {
    if (kind == Kind.EXCEPTION) {
      return 0;
    }
    if (ADORNMENT.matcher(text).find()) {
      return 3;
    }
    return kind == Kind.FAILED_REQUEST ? 1 : 2;
  }

  public boolean isFailedModule() {
    return text.contains("failed to load '");
  }

  public boolean isError() {
    return kind == Kind.CONSOLE_ERROR || kind == Kind.EXCEPTION || kind == Kind.FAILED_REQUEST;
  }

  @Override
  public String toString() {
    return noun(kind) + ": " + text + (detail.isEmpty() ? "" : " (" + detail + ")");
  }
}

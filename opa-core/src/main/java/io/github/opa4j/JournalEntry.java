package io.github.opa4j;

import java.time.Instant;
import java.util.Locale;

/** Something that happened on the page, recorded as it happened. */
public final class JournalEntry {
  /** What happened. More kinds may be added. */
  public enum Kind {
    /** A {@code sap.m.MessageToast} appeared. */
    TOAST,
    /** A {@code sap.m.MessageBox} opened. */
    MESSAGE_BOX,
    /** A message entered UI5's message model. */
    MESSAGE,
    /** The page logged an error, also through UI5's log. */
    CONSOLE_ERROR,
    /** An exception or a promise's rejection was not caught. */
    EXCEPTION,
    /** A request, also one inside a {@code $batch}, got no answer or a status of 400 or more. */
    FAILED_REQUEST;

    String noun() {
      return this == EXCEPTION
          ? "uncaught exception"
          : name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    boolean isError() {
      return this == CONSOLE_ERROR || this == EXCEPTION || this == FAILED_REQUEST;
    }
  }

  private final Kind kind;
  private final String text;
  private final String detail;
  private final Instant time;

  JournalEntry(Kind kind, String text, String detail, Instant time) {
    this.kind = kind;
    this.text = text;
    this.detail = detail;
    this.time = time;
  }

  /** Returns what kind of thing happened. */
  public Kind kind() {
    return kind;
  }

  /** Returns what it said. For a failed request, that is its method and address. */
  public String text() {
    return text;
  }

  /** Returns a message box's title, a message's type, an exception's source or a request's status. */
  public String detail() {
    return detail;
  }

  /** Returns when it happened, by the browser's clock. */
  public Instant time() {
    return time;
  }

  @Override
  public String toString() {
    return kind.noun() + ": " + text + (detail.isEmpty() ? "" : " (" + detail + ")");
  }
}

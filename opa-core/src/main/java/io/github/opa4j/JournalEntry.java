package io.github.opa4j;

import io.github.opa4j.internal.page.Entry;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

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
    FAILED_REQUEST
  }

  private final Entry entry;

  JournalEntry(Entry entry) {
    this.entry = entry;
  }

  /** Returns what kind of thing happened. */
  public Kind kind() {
    return entry.kind();
  }

  /** Returns what it said. For a failed request, that is its method and address. */
  public String text() {
    return entry.text();
  }

  /** Returns a message box's title, a message's type, an exception's source or a request's status. */
  public String detail() {
    return entry.detail();
  }

  /** Returns when it happened, by the browser's clock. */
  public Instant time() {
    return entry.time();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JournalEntry that && entry.equals(that.entry);
  }

  @Override
  public int hashCode() {
    return entry.hashCode();
  }

  @Override
  public String toString() {
    return entry.toString();
  }
}

package io.github.opa4j;

import java.util.List;
import org.assertj.core.api.AssertProvider;

/**
 * The toasts, message boxes, UI5 messages and errors of a session. They are recorded as they appear,
 * so a slow test misses none, and they outlast a reload. Files that UI5 merely tries for, such as
 * {@code Component-preload.js}, are left out.
 */
public final class Journal implements AssertProvider<JournalAssert> {
  static final Script MARK = Script.builtIn("journal");

  private final Opa opa;

  Journal(Opa opa) {
    this.opa = opa;
  }

  /** Waits until the page is idle, and returns all entries, oldest first. */
  public List<JournalEntry> entries() {
    opa.await("read the journal", MARK);
    return opa.session().journal.entries().stream().map(JournalEntry::new).toList();
  }

  @Override
  public JournalAssert assertThat() {
    return new JournalAssert(opa);
  }
}

package io.github.opa4j;

import io.github.opa4j.JournalEntry.Kind;
import io.github.opa4j.support.text.Words;
import java.util.List;

/** Words what the journal adds to a failure. */
final class JournalText {
  private static final int MOST_ERRORS = 4;

  private JournalText() {}

  /** The first error is often the cause of the others, and the latest are nearest to the step. */
  static List<String> errors(JournalStore journal) {
    List<String> errors = journal.errors().stream()
        .map(entry -> Words.shortened(entry.toString(), 200))
        .distinct()
        .toList();
    int count = errors.size();
    return count <= MOST_ERRORS
        ? errors
        : List.of(
            errors.get(0),
            "… " + (count - 3) + " more …",
            errors.get(count - 2),
            errors.get(count - 1));
  }

  /** Points out toasts and message boxes that have said what a step looks for in vain. */
  static List<String> popupsQuotedIn(List<String> steps, JournalStore journal) {
    return journal.entries().stream()
        .filter(entry -> entry.kind() == Kind.TOAST || entry.kind() == Kind.MESSAGE_BOX)
        .filter(
            entry -> steps.stream().anyMatch(step -> step.contains(Words.literal(entry.text()))))
        .map(entry -> "a " + entry.kind().noun() + " has said " + Words.literal(entry.text())
            + (entry.kind() == Kind.TOAST ? "; check it as a toast" : ""))
        .distinct()
        .toList();
  }
}

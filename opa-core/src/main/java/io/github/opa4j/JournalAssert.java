package io.github.opa4j;

import io.github.opa4j.JournalEntry.Kind;
import io.github.opa4j.internal.page.Entry;
import io.github.opa4j.internal.wait.Condition;
import io.github.opa4j.internal.wait.Unmet;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Code;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.support.text.Normaliser;
import io.github.opa4j.support.text.Words;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Assertions on a {@link Journal}. An entry satisfies one check, so two checks for the same toast
 * need two toasts. An error that a check has expected no longer counts as a page error.
 */
public final class JournalAssert extends RetryingAssert<JournalAssert> {
  JournalAssert(Opa opa) {
    super(opa);
  }

  /** A toast with this text has appeared. */
  public JournalAssert hasToast(String text) {
    return has(Kind.TOAST, text);
  }

  /** Once the page is idle, no toast with this text has appeared, but for those that checks have used. */
  public JournalAssert doesNotHaveToast(String text) {
    return check("the journal does not have the toast " + Words.literal(text), () -> {
      Value showing = session().waiter.await(viewpoint(), Call.onPage(Code.builtIn("toasts")));
      if (session().journal.unclaimed(Kind.TOAST).stream().anyMatch(saying(text))) {
        throw new Unmet("unwantedToast");
      }
      if (showing.asStrings().contains(Normaliser.normalise(text))) {
        doubt("toastStillShows", text);
      }
      session().denials.note(viewpoint(), text);
    });
  }

  private void doubt(String kind, String text) {
    session().doubts.raise(Problem.of(kind, Map.of("text", text)), viewpoint().voice());
  }

  /** A console error, exception or failed request has this piece of text. All that do count as expected. */
  public JournalAssert hasError(String part) {
    if (part.isBlank()) {
      throw new IllegalArgumentException("Every error contains the empty text");
    }
    Predicate<Entry> test = entry -> Normaliser.normalise(entry.toString())
        .contains(session().secrets.mask(Normaliser.normalise(part)));
    return check(
        "the journal",
        null,
        Expectation.of(
                "has an error with " + Words.literal(part),
                Journal.MARK,
                mark -> session().journal.claimErrors(test))
            .showing(mark -> Words.listed(texts(session().journal.errors()))));
  }

  /** An entry of this kind has this whole text. */
  public JournalAssert has(Kind kind, String text) {
    return has(kind, Words.literal(text), saying(text));
  }

  private Predicate<Entry> saying(String text) {
    String wanted = Normaliser.normalise(text);
    return entry -> entry.text().equals(session().secrets.mask(wanted));
  }

  /** The pattern is found in the text of an entry of this kind. */
  public JournalAssert has(Kind kind, Pattern text) {
    return has(kind, Words.literal(text), entry -> text.matcher(entry.text()).find());
  }

  private JournalAssert has(Kind kind, String wanted, Predicate<Entry> test) {
    Condition claimed = new Condition(
        "has the " + Entry.noun(kind) + " " + wanted,
        mark -> session().journal.claim(kind, test),
        mark -> unclaimed(kind, test));
    return check("the journal " + claimed.description(), () -> {
      // A slow request that follows a toast has no bearing on it.
      session()
          .waiter
          .await(viewpoint(), Call.onPage(Journal.MARK.code(), Call.Option.AT_ONCE), claimed);
      if (kind == Kind.TOAST && !hasFreshToast(test)) {
        // The last action may yet show its own.
        session().waiter.settle(viewpoint(), session().steps.timeLeft());
        if (!hasFreshToast(test)) {
          session().journal.entries().stream()
              .filter(entry -> entry.kind() == kind && test.test(entry))
              .findFirst()
              .ifPresent(old -> doubt("oldToast", old.text()));
        }
      }
    });
  }

  private boolean hasFreshToast(Predicate<Entry> test) {
    return session().journal.hasSince(session().actions.count(), Kind.TOAST, test);
  }

  private String unclaimed(Kind kind, Predicate<Entry> test) {
    List<Entry> others = session().journal.unclaimed(kind);
    boolean usedUp = session().journal.entries().stream()
        .anyMatch(entry -> entry.kind() == kind && test.test(entry));
    String found = others.isEmpty() ? "no " + Entry.noun(kind) : Words.literal(texts(others));
    return usedUp ? found + "; an earlier check has used the one that matched" : found;
  }

  /** Once the page is idle, there is no entry of this kind that no check has expected. */
  public JournalAssert hasNo(Kind kind) {
    return hasNone(
        "has no " + Entry.noun(kind),
        () -> session().journal.unclaimed(kind),
        JournalAssert::havingAll);
  }

  /** Once the page is idle, there is no unexpected console error, exception or failed request. */
  public JournalAssert hasNoErrors() {
    return hasNone(
        "has no page errors", () -> session().journal.errors(), JournalAssert::havingAll);
  }

  private JournalAssert hasNone(
      String description, Supplier<List<Entry>> unwanted, Function<List<Entry>, Problem> cause) {
    return check("the journal " + description, () -> {
      session().waiter.await(viewpoint(), Call.onPage(Journal.MARK.code()));
      // What has happened stays in the journal, so waiting longer cannot help.
      List<Entry> found = unwanted.get();
      if (!found.isEmpty()) {
        throw new Unmet(cause.apply(found));
      }
    });
  }

  private static Problem havingAll(List<Entry> found) {
    return found.get(0).isError()
        ? Problem.of("unwantedErrors", Map.of("count", found.size()))
        : Problem.of("unwantedEntries", Map.of("texts", texts(found)));
  }

  private static List<String> texts(List<Entry> entries) {
    return entries.stream().map(entry -> Words.shortened(entry.text(), 150)).toList();
  }
}

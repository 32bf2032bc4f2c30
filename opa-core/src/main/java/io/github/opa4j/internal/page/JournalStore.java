package io.github.opa4j.internal.page;

import io.github.opa4j.JournalEntry.Kind;
import io.github.opa4j.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A session's journal, across reloads and windows, and which entries a check has claimed. */
public final class JournalStore {
  /** Files that UI5, browsers and opa4j ask for and do without. */
  private static final Pattern OPTIONAL_FILE = Pattern.compile(
      "(Component|library|Component-h2)-preload(\\.support)?\\.js|\\.properties\\b|sap-ui-version\\.json|sap-ui-cachebuster-info|favicon\\.ico|(flexibility|changes)-bundle\\.json|/sap/bc/lrep/|opa4j-probe");

  private final UnaryOperator<String> mask;
  private final Predicate<String> ignoredRequest;
  private final @Nullable Pattern ignoredErrors;
  private final Set<String> knownIds = new HashSet<>();
  private final List<Entry> entries = new ArrayList<>();
  private final Set<Entry> claimed = new HashSet<>();

  /** The numbers of the control events that have satisfied a check. */
  private final Set<String> claimedEvents = new HashSet<>();

  public JournalStore(
      UnaryOperator<String> mask,
      Predicate<String> ignoredRequest,
      @Nullable Pattern ignoredErrors) {
    this.mask = mask;
    this.ignoredRequest = ignoredRequest;
    this.ignoredErrors = ignoredErrors;
  }

  /** Takes the agent's records, and how many actions the test has begun. */
  public void add(List<Value> records, int action) {
    for (Value record : records) {
      Entry entry = Entry.of(record, mask, action);
      if (knownIds.add(entry.id()) && !isNoise(entry)) {
        entries.add(entry);
      }
    }
  }

  private boolean isNoise(Entry entry) {
    String text = entry.text();
    return entry.isError()
        && ((entry.kind() != Kind.EXCEPTION && OPTIONAL_FILE.matcher(text).find())
            || (entry.kind() == Kind.FAILED_REQUEST && ignoredRequest.test(text))
            || (ignoredErrors != null && ignoredErrors.matcher(text).find()));
  }

  public List<Entry> entries() {
    return List.copyOf(entries);
  }

  public List<Entry> unclaimed(Kind kind) {
    return entries.stream()
        .filter(entry -> entry.kind() == kind && !claimed.contains(entry))
        .toList();
  }

  /** Takes the oldest such entry, so that it satisfies no other check. */
  public boolean claim(Kind kind, Predicate<Entry> test) {
    return unclaimed(kind).stream().filter(test).findFirst().map(claimed::add).orElse(false);
  }

  /** Takes all such errors, since one fault is often logged, thrown and rejected. */
  public boolean claimErrors(Predicate<Entry> test) {
    return claimed.addAll(errors().stream().filter(test).toList());
  }

  /** Says whether a check has expected this very error, when it came in another way. */
  public boolean hasClaimedTheSame(Entry error) {
    return claimed.stream()
        .anyMatch(each ->
            each.isError() && each.action() == error.action() && each.gist().equals(error.gist()));
  }

  /** Says whether such an entry has come since an action began. */
  public boolean hasSince(int action, Kind kind, Predicate<Entry> test) {
    return entries.stream()
        .anyMatch(entry -> entry.kind() == kind && entry.action() >= action && test.test(entry));
  }

  public Set<String> claimedEvents() {
    return claimedEvents;
  }

  /** Returns the errors that no check has expected. */
  public List<Entry> errors() {
    return entries.stream()
        .filter(entry -> entry.isError() && !claimed.contains(entry))
        .toList();
  }

  boolean hasScriptError() {
    return errors().stream().anyMatch(entry -> entry.kind() != Kind.FAILED_REQUEST);
  }

  void forgetAll() {
    entries.clear();
    claimed.clear();
  }
}

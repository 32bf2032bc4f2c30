package io.github.opa4j;

import io.github.opa4j.JournalEntry.Kind;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A session's journal, across reloads and windows, and which entries a check has claimed. */
final class JournalStore {
  /** Files that UI5 and browsers ask for and do without. */
  private static final Pattern OPTIONAL_FILE = Pattern.compile(
      "(Component|library|Component-h2)-preload(\\.support)?\\.js|\\.properties\\b|sap-ui-version\\.json|sap-ui-cachebuster-info|favicon\\.ico|(flexibility|changes)-bundle\\.json|/sap/bc/lrep/");

  private static final Pattern UI5_LOG_TIME =
      Pattern.compile("^\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d[.\\d]* ");

  private final Secrets secrets;
  private final List<Pattern> ignoredRequests;
  private final @Nullable Pattern ignoredErrors;
  private final Set<String> knownIds = new HashSet<>();
  private final List<JournalEntry> entries = new ArrayList<>();
  private final Set<JournalEntry> claimed = new HashSet<>();

  JournalStore(Secrets secrets, List<Pattern> ignoredRequests, @Nullable Pattern ignoredErrors) {
    this.secrets = secrets;
    this.ignoredRequests = ignoredRequests;
    this.ignoredErrors = ignoredErrors;
  }

  void add(List<Value> records) {
    for (Value record : records) {
      JournalEntry entry = entryOf(record);
      if (knownIds.add(record.get("id").asString()) && !isNoise(entry)) {
        entries.add(entry);
      }
    }
  }

  private JournalEntry entryOf(Value record) {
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
    return new JournalEntry(
        kind,
        secrets.mask(text),
        secrets.mask(detail),
        Instant.ofEpochMilli(record.get("time").asDecimal().longValue()));
  }

  private boolean isNoise(JournalEntry entry) {
    Predicate<Pattern> found = pattern -> pattern.matcher(entry.text()).find();
    if (!entry.kind().isError()) {
      return false;
    }
    return (entry.kind() != Kind.EXCEPTION && found.test(OPTIONAL_FILE))
        || (entry.kind() == Kind.FAILED_REQUEST && ignoredRequests.stream().anyMatch(found))
        || (ignoredErrors != null && found.test(ignoredErrors));
  }

  List<JournalEntry> entries() {
    return List.copyOf(entries);
  }

  List<JournalEntry> unclaimed(Kind kind) {
    return entries.stream()
        .filter(entry -> entry.kind() == kind && !claimed.contains(entry))
        .toList();
  }

  /** Takes the oldest such entry, so that it satisfies no other check. */
  boolean claim(Kind kind, Predicate<JournalEntry> test) {
    return unclaimed(kind).stream().filter(test).findFirst().map(claimed::add).orElse(false);
  }

  /** Returns the errors that no check has expected. */
  List<JournalEntry> errors() {
    return entries.stream()
        .filter(entry -> entry.kind().isError() && !claimed.contains(entry))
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

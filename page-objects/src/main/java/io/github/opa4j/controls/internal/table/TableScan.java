package io.github.opa4j.controls.internal.table;

import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Value;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Grows or scrolls a table until what has been seen of it meets a condition, within the running step. */
public final class TableScan {
  /** Further than any list is long. */
  private static final int TO_THE_END = 1_000_000;

  /** With fewer rows, scrolling through them is as quick as asking the service. */
  private static final int WORTH_ASKING = 200;

  private static final Duration TIME_TO_EXPLAIN = Duration.ofMillis(300);

  private final Control table;
  private final Map<String, Object> query =
      new HashMap<>(Map.of("sought", List.of(), "columns", List.of(), "allTexts", false));
  private final Set<Integer> hints = new LinkedHashSet<>();
  private List<?> sought = List.of();
  private Predicate<SeenRows> hasSeenEnough = seen -> false;
  private UnaryOperator<Expectation> comparison = UnaryOperator.identity();
  private boolean counting;
  private OptionalInt unasked = OptionalInt.of(0);
  private @Nullable SeenRows seen;
  private @Nullable SeenRows previousPass;
  private Duration longestMove = Duration.ZERO;

  public TableScan(Control table) {
    this.table = table;
  }

  /** Reads every row's texts, and finds these columns. */
  public TableScan reading(List<String> columns) {
    query.put("columns", columns);
    query.put("allTexts", true);
    return this;
  }

  /** Goes first to where these rows probably are. */
  public TableScan seeking(List<RowKey> keys) {
    sought = keys.stream().map(RowKey::data).toList();
    query.put("sought", sought);
    return this;
  }

  /** Needs only the number of rows, and moves no further once there are more than these. */
  public TableScan counting(int most) {
    counting = true;
    return restingWhen(rows -> rows.count().isPresent() || rows.data().size() > most);
  }

  /** Waits for a change, instead of moving on, while more rows could not change the verdict. */
  public TableScan restingWhen(Predicate<SeenRows> enough) {
    hasSeenEnough = enough;
    return this;
  }

  /** Gives a failure the two values for an IDE to compare. */
  public TableScan comparing(Object expected, Function<SeenRows, Object> actual) {
    comparison = check -> check.comparing(expected, view -> actual.apply(mostTelling(note(view))));
    return this;
  }

  /** Brings a row into view, and returns its state. */
  public Value reveal(RowKey key) {
    query.put("target", key.data());
    seeking(List.of(key));
    if (key.data().get("index") instanceof Integer index) {
      restingWhen(rows -> rows.count().orElse(Integer.MAX_VALUE) <= index);
    }
    return until(
            "has " + key,
            rows -> !rows.view().get("found").isNull(),
            rows -> TableText.sample(
                hasSeenEnough.test(rows) ? rows.describeCount() : rows.describeExtent(), rows))
        .view()
        .get("found");
  }

  public void awaitAbsence(RowKey key) {
    query.put("target", key.data());
    restingWhen(SeenRows::hasTarget)
        .until(
            "does not have " + key,
            rows -> rows.isComplete() && !rows.hasTarget(),
            rows -> rows.hasTarget() ? "it has such a row" : rows.describeExtent());
  }

  public SeenRows untilComplete() {
    return until("has shown all of its rows", SeenRows::isComplete, SeenRows::describeExtent);
  }

  public SeenRows until(
      String claim, Predicate<SeenRows> holds, Function<SeenRows, String> actual) {
    Expectation progress =
        comparison.apply(Expectation.of(claim, TableScripts.LOOK.with(query), view -> {
              SeenRows rows = note(view);
              return holds.test(rows) || canMove(rows) || canStartOver(rows);
            })
            .showing(view -> actual.apply(mostTelling(note(view)))));
    SeenRows rows = note(table.waitUntil(progress));
    while (!holds.test(rows)) {
      long start = System.nanoTime();
      if (rows.isComplete()) {
        // A row out of view may have changed, which nothing announces.
        previousPass = rows;
        rows = new SeenRows(rows.view());
        seen = rows;
      }
      move(rows);
      rows = note(table.waitUntil(progress));
      Duration took = Duration.ofNanos(System.nanoTime() - start);
      longestMove = took.compareTo(longestMove) > 0 ? took : longestMove;
    }
    return rows;
  }

  private SeenRows mostTelling(SeenRows rows) {
    return rows.isComplete() || previousPass == null ? rows : previousPass;
  }

  private SeenRows note(Value view) {
    if (seen == null) {
      seen = new SeenRows(view);
    } else {
      seen.add(view);
    }
    view.get("hints").asList().forEach(hint -> hints.add(hint.asInt()));
    return seen;
  }

  private boolean canMove(SeenRows rows) {
    return !rows.isComplete() && !hasSeenEnough.test(rows) && hasTimeToMove();
  }

  private boolean canStartOver(SeenRows rows) {
    return rows.isComplete()
        && rows.view().get("rows").asList().size() < rows.firstUnseen()
        && !(counting && rows.view().get("window").get("plain").asBoolean())
        && hasTimeToMove();
  }

  /** The last look must be at a resting page, so that a failure can say what the table holds. */
  private boolean hasTimeToMove() {
    return longestMove.isZero()
        ? !table.opa().timeLeft().isZero()
        : table.opa().timeLeft().compareTo(longestMove.multipliedBy(2).plus(TIME_TO_EXPLAIN)) > 0;
  }

  private void move(SeenRows rows) {
    Value window = rows.view().get("window");
    if (window.isNull()) {
      grow(rows.view().get("growth"));
      return;
    }
    int distance = destination(rows, window) - window.get("first").asInt();
    // The table rounds towards zero, to whole rows.
    double pixels = (distance + (distance < 0 ? -0.25 : 0.25))
        * window.get("rowHeight").asDecimal().doubleValue();
    part("the rows").scrollBy(0, (int) pixels);
  }

  private void grow(Value growth) {
    if (growth.get("by").is("press")) {
      part("the More button").press();
      return;
    }
    // Only a change of position loads more, and the list may stand at its end already.
    int forwards = growth.get("upwards").asBoolean() ? -1 : 1;
    part("the last row").scrollBy(0, -forwards).scrollBy(0, forwards * TO_THE_END);
  }

  private int destination(SeenRows rows, Value window) {
    int size = window.get("size").asInt();
    boolean open = !window.get("final").asBoolean();
    if (counting && open && window.get("plain").asBoolean()) {
      return size;
    }
    boolean large = open || size >= WORTH_ASKING;
    while (true) {
      Optional<Integer> hint = hints.stream()
          .filter(each -> !rows.hasSeen(each) && (open || each < size))
          .findFirst();
      if (hint.isPresent()) {
        return Math.min(hint.get(), size);
      }
      if (sought.isEmpty()
          || !large
          || unasked.isEmpty()
          || !rows.view().get("hasService").asBoolean()
          || !hasTimeToMove()) {
        return rows.firstUnseen();
      }
      askService();
    }
  }

  private void askService() {
    Value answer = table.read(TableScripts.ASK_SERVICE.with(sought, unasked.getAsInt()));
    answer.get("hints").asList().forEach(hint -> hints.add(hint.asInt()));
    Value next = answer.get("next");
    unasked = next.isNull() ? OptionalInt.empty() : OptionalInt.of(next.asInt());
  }

  private Control part(String called) {
    return TableScripts.part(table, "more", null, null, called);
  }
}

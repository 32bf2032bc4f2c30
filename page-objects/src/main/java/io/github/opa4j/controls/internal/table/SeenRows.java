package io.github.opa4j.controls.internal.table;

import io.github.opa4j.Value;
import io.github.opa4j.support.text.Words;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What has been seen of a table so far: all of a list as it is now, or the windows of a grid table. */
public final class SeenRows {
  private final NavigableMap<Integer, Value> rows = new TreeMap<>();
  private Value view;

  SeenRows(Value view) {
    this.view = view;
    add(view);
  }

  void add(Value next) {
    if (!continues(next)) {
      rows.clear();
    }
    view = next;
    next.get("rows").asList().forEach(row -> rows.put(row.get("position").asInt(), row));
  }

  /** Rows of earlier windows count only while nothing shows that the data have changed. */
  private boolean continues(Value next) {
    Value before = view.get("window");
    Value now = next.get("window");
    if (before.isNull() || now.isNull() || !view.get("titles").is(next.get("titles"))) {
      return false;
    }
    int growth = now.get("size").asInt() - before.get("size").asInt();
    boolean resized = before.get("final").asBoolean()
        ? growth != 0
        : !rows.isEmpty() && rows.lastKey() >= now.get("size").asInt();
    return !resized
        && next.get("rows").asList().stream()
            .allMatch(row -> row.equals(rows.getOrDefault(row.get("position").asInt(), row)));
  }

  /** Returns the latest answer of look.js. */
  public Value view() {
    return view;
  }

  boolean hasSeen(int position) {
    return rows.containsKey(position);
  }

  int firstUnseen() {
    int position = 0;
    while (hasSeen(position)) {
      position++;
    }
    return position;
  }

  /** Says whether a person could reach no row that has not been seen. */
  public boolean isComplete() {
    Value window = view.get("window");
    return window.isNull()
        ? view.get("growth").isNull()
        : window.get("final").asBoolean() && firstUnseen() >= window.get("size").asInt();
  }

  public List<Value> data() {
    return ofKind("data").toList();
  }

  /** Says whether the row that is looked for is among them. */
  boolean hasTarget() {
    return rows.values().stream().anyMatch(row -> row.get("matches").asBoolean());
  }

  public List<String> groupTitles() {
    return ofKind("group").map(row -> row.get("title").asString()).toList();
  }

  private Stream<Value> ofKind(String kind) {
    return rows.values().stream().filter(row -> row.get("kind").is(kind));
  }

  /** Returns the number of data rows, if it is certain. */
  public OptionalInt count() {
    return known("count", () -> data().size());
  }

  /** Returns the number of selected rows, if it is certain. */
  public OptionalInt selectedCount() {
    return known("selectedCount", () ->
        (int) ofKind("data").filter(row -> row.get("selected").asBoolean()).count());
  }

  private OptionalInt known(String member, Supplier<Integer> counted) {
    if (!view.get(member).isNull()) {
      return OptionalInt.of(view.get(member).asInt());
    }
    return isComplete() ? OptionalInt.of(counted.get()) : OptionalInt.empty();
  }

  /** Returns the texts of a row's cell in the nth column asked for: all that it shows, then its parts. */
  public List<String> texts(Value row, int asked) {
    return row.get("cells").asList().get(position(asked)).asStrings();
  }

  /** Returns where the nth column asked for stands in the table. */
  int position(int asked) {
    return view.get("columns").asList().get(asked).asInt();
  }

  public String describeCount() {
    return count().isPresent()
        ? Words.count(count().getAsInt(), "row")
        : Words.count(data().size(), "row") + " so far, and more can be loaded";
  }

  /** Words how many rows there are, and whether the time was too short to look at them all. */
  public String describeExtent() {
    return isComplete() || count().isEmpty()
        ? describeCount()
        : describeCount() + ", of which there was time to look at " + data().size();
  }
}

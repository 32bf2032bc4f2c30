package io.github.opa4j.controls.internal.table;

import io.github.opa4j.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Lays rows out as a table of text, for a failure. */
public final class TableText {
  static final char SAME = ' ';
  static final char MISSING = '-';
  static final char INSTEAD = '+';

  private static final int MOST_UNMARKED = 10;
  private static final int MOST_MARKED = 30;
  private static final int WIDEST_CELL = 60;

  private record Line(char mark, List<String> cells) {}

  private final List<Line> lines = new ArrayList<>();
  private int unmarked;
  private int leftOut;

  TableText(List<String> headers) {
    lines.add(new Line(SAME, headers));
  }

  /** Words how many rows a table has, and shows the first. */
  public static String sample(SeenRows seen) {
    return sample(seen.describeExtent(), seen);
  }

  public static String sample(String heading, SeenRows seen) {
    List<String> titles = seen.view().get("titles").asStrings();
    TableText text = new TableText(titles.isEmpty() ? List.of("Text") : titles);
    for (Value row : seen.data()) {
      if (row.get("cells").isNull()) {
        text.leftOut++;
      } else {
        text.add(
            SAME,
            row.get("cells").asList().stream()
                .limit(Math.max(1, titles.size()))
                .map(cell -> cell.asStrings().get(0))
                .toList());
      }
    }
    return seen.data().isEmpty() ? heading : heading + "\n" + text;
  }

  void add(char mark, List<String> cells) {
    boolean room = mark == SAME ? unmarked < MOST_UNMARKED : lines.size() - unmarked <= MOST_MARKED;
    if (room) {
      unmarked += mark == SAME ? 1 : 0;
      lines.add(new Line(mark, cells.stream().map(TableText::shortened).toList()));
    } else {
      leftOut++;
    }
  }

  private static String shortened(String cell) {
    return cell.length() > WIDEST_CELL ? cell.substring(0, WIDEST_CELL - 1) + "…" : cell;
  }

  @Override
  public String toString() {
    int[] widths = IntStream.range(0, lines.get(0).cells().size())
        .map(i ->
            lines.stream().mapToInt(line -> line.cells().get(i).length()).max().orElse(0))
        .toArray();
    StringJoiner text = new StringJoiner("\n");
    for (Line line : lines) {
      StringJoiner row = new StringJoiner(" | ", line.mark() + " | ", " |");
      for (int i = 0; i < widths.length; i++) {
        String cell = line.cells().get(i);
        row.add(cell + " ".repeat(widths[i] - cell.length()));
      }
      text.add(row.toString());
    }
    return leftOut == 0 ? text.toString() : text + "\n  and " + leftOut + " more";
  }
}

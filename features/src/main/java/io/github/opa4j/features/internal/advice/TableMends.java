package io.github.opa4j.features.internal.advice;

import io.github.opa4j.features.internal.glue.Line;
import io.github.opa4j.spi.Problem;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Rewrites the data table of a step that has failed on one of its cells. */
final class TableMends {
  private TableMends() {}

  /** Returns the likeliest alone, since each takes many lines. */
  static Optional<Line> of(Line line, Problem problem) {
    List<String> cells = line.table().stream().flatMap(List::stream).distinct().toList();
    String told = problem.expected().orElse("") + problem.actual().orElse("");
    Stream<Swap> ofRows = line.text().matches(".* contains[^\"']*")
        ? Swap.ofValues(
            cells.stream().filter(told::contains).toList(),
            problem.evidence().get("texts").asStrings())
        : Stream.empty();
    return Stream.of(
            Swap.ofItems(problem.details()),
            Swap.ofNames(problem.evidence()),
            Swap.ofValues(problem),
            ofRows)
        .flatMap(swaps -> swaps)
        .filter(swap -> cells.contains(swap.written()) && !swap.written().equals(swap.shown()))
        .findFirst()
        .map(swap -> new Line(line.keyword(), line.text(), swapped(line.table(), swap)));
  }

  private static List<List<String>> swapped(List<List<String>> table, Swap swap) {
    return table.stream()
        .map(row -> row.stream()
            .map(cell -> cell.equals(swap.written()) ? swap.shown() : cell)
            .toList())
        .toList();
  }
}

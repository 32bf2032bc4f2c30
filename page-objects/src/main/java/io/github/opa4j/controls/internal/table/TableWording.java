package io.github.opa4j.controls.internal.table;

import io.github.opa4j.Value;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.ProblemWording;
import io.github.opa4j.spi.Voice;
import io.github.opa4j.support.text.Words;
import java.util.Optional;

/** Words the problems and doubts about tables. */
public final class TableWording implements ProblemWording {
  @Override
  public Optional<String> word(Problem problem, Voice voice) {
    Value details = problem.details();
    Value name = details.get("name");
    return Optional.ofNullable(
        switch (problem.kind()) {
          case "noTable" -> "it shows no table";
          case "tableBusy" -> "it is busy, and has no rows yet";
          case "noColumn" -> "it shows no column " + name + "; its columns are " + items(details);
          case "noListColumn" ->
            "the list has no column " + name
                + ", so the text may stand anywhere in an item; its columns are " + items(details);
          case "severalColumns" ->
            details.get("count") + " columns are called " + name + "; use a column's ID";
          case "listHasNoColumns" -> "a list has no columns; look for a control inside the row";
          case "noColumnHeader" -> "the column's header is not shown";
          case "severalRows" ->
            details.get("count") + " rows match, at the indexes "
                + String.join(", ", details.get("indexes").asStrings())
                + (details.get("count").asInt()
                        > details.get("indexes").asList().size()
                    ? ", …"
                    : "")
                + "; name one";
          case "rowNotLoaded" ->
            "the row at index " + details.get("index") + " has not been loaded";
          case "rowNotSelectable" -> "the table does not let it be selected";
          case "rowNotDeletable" -> "it shows no button that deletes it";
          case "noSelectAll" -> "the table has no box that selects all rows";
          case "noSortEntry" -> "the column's header opens no menu that sorts";
          case "noFilterEntry" -> "the column's header opens no menu with a field that filters";
          case "treeHasNoOrder" ->
            "the rows of a tree are in no single order; check them with their texts";
          case "nothingToOrder" ->
            "the column " + name + " has no two values that differ, so it is in every order";
          case "rowsUnread" ->
            voice.name(details.get("table"))
                + " has rows that could not be read without scrolling, so they were not checked";
          default -> null;
        });
  }

  private static String items(Value details) {
    return Words.listed(details.get("items").asStrings());
  }
}

package io.github.opa4j.reports.internal.page;

import io.github.opa4j.support.mask.Mask;
import io.github.opa4j.support.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A page's visible controls as text, view by view. */
public final class ControlTable {
  private static final int LONGEST_TEXT = 24;
  private static final int WIDEST_COLUMN = 48;

  private ControlTable() {}

  /**
   * Lists the controls that have all the words.
   *
   * @param all whether to list layouts and inner parts too
   */
  public static String of(ControlTree tree, List<String> words, boolean all) {
    List<PageControl> listed = tree.controls().stream()
        .filter(control -> control.java() != null && hasWords(control, words))
        .filter(control -> all || isOfInterest(control))
        .toList();
    if (listed.isEmpty()) {
      return tree.controls().isEmpty()
          ? "The page shows no UI5 control.\n"
          : "No control matches.\n";
    }
    String format = "  %-" + width(listed, ControlTable::name) + "s  %-"
        + width(listed, control -> String.valueOf(control.java())) + "s  %s";
    StringBuilder table = new StringBuilder();
    listed.stream()
        .collect(Collectors.groupingBy(
            control -> Objects.toString(control.view(), "Outside any view"),
            LinkedHashMap::new,
            Collectors.toList()))
        .forEach((view, controls) -> {
          table.append(view).append('\n');
          controls.forEach(control -> table
              .append(format
                  .formatted(name(control), control.java(), Objects.toString(control.gherkin(), ""))
                  .stripTrailing())
              .append('\n'));
          table.append('\n');
        });
    long stable = listed.stream().filter(control -> control.stable() != null).count();
    table
        .append(Words.count(listed.size(), "control"))
        .append(", ")
        .append(stable)
        .append(" with a stable ID, at ")
        .append(tree.url())
        .append('\n');
    return Words.forTerminal(new Mask(List.of()).text(table.toString()));
  }

  private static boolean isOfInterest(PageControl control) {
    if (control.inner() != null) {
      return control.type().matches(".*(Button|Link|Input|Field)");
    }
    return control.stable() != null
        || control.gherkin() != null
        || control.text() != null
        || control.type().matches(".*(ListItem|TreeItem|\\.Row)");
  }

  private static boolean hasWords(PageControl control, List<String> words) {
    String own = Stream.of(
            control.type(), control.id(), control.text(), control.view(), control.java())
        .filter(Objects::nonNull)
        .collect(Collectors.joining("\n"))
        .toLowerCase(Locale.ROOT);
    return words.stream().allMatch(word -> own.contains(word.toLowerCase(Locale.ROOT)));
  }

  private static String name(PageControl control) {
    String type = control.type().substring(control.type().lastIndexOf('.') + 1);
    return control.text() == null
        ? type
        : type + " \"" + Words.shortened(control.text(), LONGEST_TEXT) + "\"";
  }

  private static int width(List<PageControl> controls, Function<PageControl, String> column) {
    return Math.min(
        WIDEST_COLUMN,
        controls.stream().map(column).mapToInt(String::length).max().orElse(1));
  }
}

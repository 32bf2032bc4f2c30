package io.github.opa4j.features.internal;

import io.github.opa4j.controls.spi.Catalogue;
import io.github.opa4j.features.internal.steps.KindWords;
import io.github.opa4j.features.internal.steps.Vocabulary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The built-in steps, read from their definitions. */
public final class StepList {
  private static final String TERMS = """
      A step refers to a control with a name and a kind, as in `the "Save" button`. The name is the
      control's stable ID, or a label, text, title or tooltip that a person sees.

      - Kinds: %s.
      - Other words for kinds: %s.
      - To pick one of several: `the first "Add" button`, `the 2nd "Add" button`, `the last "Add" button`.
      - If it is clear, leave out the name: `the table`, `the dialog`, `the first checkbox`.
      - You can name a row like a control: `the row "Milk"`, `the 2nd row`, `the row whose "Name" is "K2"`.
      - To say where to look, add places, the innermost first: `in the "Detail" view`,
        `in the "apples" component`, `in the "invoiceList" table`, or `in` any other control or row.
        Put them after the control, or at the end of the step.
      - In texts, names and data tables, `{i18n>key}` and `{i18n>key, argument}` stand for a
        translated text, and `{env>NAME}` for a secret from the environment.
      - A request is `reading`, `creating`, `updating` or `deleting` an entity set, `calling` an
        action or function, or `reading the metadata`.
      - A step that ends in a colon takes a data table.
      """.formatted(
          listed(Catalogue.kinds().stream()),
          listed(KindWords.all().stream()
              .filter(word -> !Catalogue.kinds().contains(word))
              .sorted()));

  private StepList() {}

  private static String listed(Stream<String> words) {
    return words.collect(Collectors.joining("`, `", "`", "`"));
  }

  /** Returns them by topic, for a terminal. */
  public static String asText() {
    StringBuilder text = new StringBuilder();
    byTopic().forEach((topic, entries) -> {
      text.append(topic).append('\n');
      for (Vocabulary.Entry entry : entries) {
        text.append("  ").append(entry).append('\n');
        if (!entry.note().isEmpty()) {
          text.append("      # ").append(entry.note()).append('\n');
        }
      }
      text.append('\n');
    });
    return text.append(TERMS).toString().replace("`", "");
  }

  /** Returns {@code docs/steps.md}. */
  static String asMarkdown() {
    StringBuilder text = new StringBuilder("""
        # Steps

        <!-- Generated from the step definitions. StepListTest says how to update it. -->

        These are the built-in Gherkin steps. Copy one, and change the texts in quotes. `./opa steps` prints
        the same list. See also the [tutorial](tutorial-gherkin.md) and [Your own steps](own-steps.md).

        """);
    text.append(TERMS);
    byTopic().forEach((topic, entries) -> {
      text.append("\n## ").append(topic).append("\n\n| Step | Notes |\n|---|---|\n");
      entries.forEach(entry -> text.append("| `" + entry + "` | " + entry.note() + " |\n"));
    });
    return text.toString();
  }

  private static Map<String, List<Vocabulary.Entry>> byTopic() {
    return Vocabulary.entries().stream()
        .collect(Collectors.groupingBy(
            Vocabulary.Entry::topic, LinkedHashMap::new, Collectors.toList()));
  }
}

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
      A step names a control as `the "name" kind`. The name is a stable ID, or else the label,
      text, title or tooltip that a person sees.

      - Kinds: %s.
      - Other words for them: %s.
      - One of several: `the first "Add" button`, `the 2nd "Add" button`, `the last "Add" button`.
      - Where it is clear, the name may be left out: `the table`, `the dialog`, `the first checkbox`.
      - A row stands wherever a control may: `the row "Milk"`, `the 2nd row`, `the row whose "Name" is "K2"`.
      - Places follow the control or end the step, from the inside out: `in the "Detail" view`,
        `in the "apples" component`, `in the "invoiceList" table`, or `in` any other control or row.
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

        The built-in Gherkin steps; `./opa steps` prints the same list. [Features](features.md) explains
        how to run them and how to add your own.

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

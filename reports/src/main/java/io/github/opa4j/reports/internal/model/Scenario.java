package io.github.opa4j.reports.internal.model;

import io.github.opa4j.reports.internal.json.Records;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One JUnit test or Cucumber scenario.
 *
 * @param id the same in every run
 * @param suite the feature's or the class's name
 * @param example the cells of an outline's row of examples
 * @param start milliseconds since 1970
 * @param sections the rows of each section, by its name
 */
public record Scenario(
    String id,
    String suite,
    String name,
    @Nullable String example,
    List<String> tags,
    @Nullable Source source,
    Status status,
    long start,
    double millis,
    @Nullable Failure failure,
    List<Step> steps,
    Map<String, List<Object>> sections) {
  public static final String JOURNAL = "journal";
  public static final String TRAFFIC = "traffic";
  public static final String ATTACHMENTS = "attachments";
  public static final String DOUBTS = "doubts";

  /** In the stored form, every other member that is a list of objects is a section. */
  public static final Set<String> OWN_MEMBERS = Arrays.stream(Scenario.class.getRecordComponents())
      .map(RecordComponent::getName)
      .collect(Collectors.toUnmodifiableSet());

  /**
   * Reads the stored form.
   *
   * @throws IllegalArgumentException if a member is missing or of another type
   */
  public static Scenario fromTree(@Nullable Object tree) {
    if (!(tree instanceof Map<?, ?> members)) {
      return Records.fromTree(tree, Scenario.class);
    }
    Map<Object, @Nullable Object> sections = new LinkedHashMap<>(members);
    sections.keySet().removeAll(OWN_MEMBERS);
    sections
        .values()
        .removeIf(member ->
            !(member instanceof List<?> rows && rows.stream().allMatch(Map.class::isInstance)));
    Map<Object, @Nullable Object> nested = new LinkedHashMap<>(members);
    nested.put("sections", sections);
    Scenario scenario = Records.fromTree(nested, Scenario.class);
    // Damage is better found in its line than while a report is written.
    List<?> unused = List.of(scenario.journal(), scenario.doubts());
    return scenario;
  }

  public Map<String, @Nullable Object> toTree() {
    Map<String, @Nullable Object> tree = Records.members(this);
    tree.remove("sections");
    tree.putAll(sections);
    return tree;
  }

  public String title() {
    return suite.isEmpty() ? name : suite + ": " + name;
  }

  /** Returns its name without the line that tells the examples of an outline apart. */
  public String nameWithoutLine() {
    return source == null ? name : name.replaceFirst(" ?\\(line " + source.line() + "\\)$", "");
  }

  public List<PageEvent> journal() {
    return rows(JOURNAL, PageEvent.class);
  }

  public List<Operation> traffic() {
    return rows(TRAFFIC, Operation.class);
  }

  public List<Attachment> attachments() {
    return rows(ATTACHMENTS, Attachment.class);
  }

  public List<DoubtRow> doubts() {
    return rows(DOUBTS, DoubtRow.class);
  }

  private <T extends Record> List<T> rows(String section, Class<T> type) {
    return sections.getOrDefault(section, List.of()).stream()
        .map(row -> Records.fromTree(row, type))
        .toList();
  }

  public Scenario asRetried() {
    return new Scenario(
        id,
        suite,
        name,
        example,
        tags,
        source,
        Status.RETRIED,
        start,
        millis,
        failure,
        steps,
        sections);
  }
}

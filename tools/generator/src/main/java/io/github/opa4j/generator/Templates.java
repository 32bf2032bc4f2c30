package io.github.opa4j.generator;

import java.util.List;

/** Tells which children of a control are templates, which UI5 clones for each item of data. */
final class Templates {
  /** A view does not say which aggregation is a control's default. These are the usual ones. */
  private static final List<String> DEFAULT_AGGREGATIONS = List.of(
      "items",
      "content",
      "contentAreas",
      "pages",
      "tiles",
      "cells",
      "columns",
      "buttons",
      "links",
      "tokens",
      "suggestionItems",
      "attributes",
      "sections",
      "subSections",
      "blocks",
      "steps",
      "formContainers",
      "formElements",
      "fields",
      "groups",
      "groupElements",
      "elements",
      "lists");

  private Templates() {}

  static boolean isTemplate(Element control, Element child) {
    if (child.isAggregation()) {
      return control.isBound(child.name())
          || child.name().equals("template")
          || child.name().endsWith("Template");
    }
    return DEFAULT_AGGREGATIONS.stream()
        .filter(control::isBound)
        .anyMatch(
            bound -> control.children().stream().noneMatch(each -> each.name().equals(bound)));
  }

  /** A grid table repeats a column's template in each row, so it is a part of that row. */
  static boolean isCell(Element aggregation) {
    return aggregation.name().equals("template");
  }
}

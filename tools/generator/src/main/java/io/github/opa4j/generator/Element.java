package io.github.opa4j.generator;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An XML element of a view.
 *
 * @param attributes those without a namespace
 * @param line where its start tag begins
 */
record Element(
    String namespace,
    String name,
    Map<String, String> attributes,
    List<Element> children,
    int line) {

  /** Returns the UI5 class that it would stand for. */
  String type() {
    return namespace + "." + name;
  }

  /** HTML, SVG and templating instructions have a URL as their namespace. */
  boolean isForeign() {
    return namespace.contains(":");
  }

  boolean isAggregation() {
    return !isForeign() && name.indexOf('.') < 0 && Character.isLowerCase(name.charAt(0));
  }

  boolean isBound(String attribute) {
    return attributes.getOrDefault(attribute, "").contains("{");
  }

  /** Returns an attribute, unless it is empty or only known at run time. */
  Optional<String> constant(String attribute) {
    return Optional.ofNullable(attributes.get(attribute))
        .filter(value -> !value.isBlank() && !isBound(attribute));
  }
}

package io.github.opa4j.generator;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Knows which Java class stands for a UI5 class, and which controls a person acts on. */
final class ControlTypes {
  static final ClassName PLAIN = new ClassName("io.github.opa4j", "Control");

  private static final Set<String> ACTION_EVENTS = Set.of(
      "press",
      "change",
      "liveChange",
      "select",
      "search",
      "submit",
      "selectionChange",
      "itemPress",
      "valueHelpRequest");

  private final BaseClasses baseClasses;
  private final Map<String, ClassName> javaTypes = new HashMap<>();
  private final Set<String> interactive = new HashSet<>();

  ControlTypes(BaseClasses baseClasses, Map<String, String> ownTypes) {
    this.baseClasses = baseClasses;
    for (TypeTable.Entry entry : TypeTable.entries()) {
      javaTypes.put(entry.ui5Type(), entry.javaType());
      if (entry.interactive()) {
        interactive.add(entry.ui5Type());
      }
    }
    ownTypes.forEach((ui5Type, javaType) -> {
      if (javaType == null
          || !javaType.contains(".")
          || !SourceVersion.isName(javaType, SourceVersion.RELEASE_17)) {
        throw new GeneratorException("The typed control for " + ui5Type
            + " must be a Java class with its package, not \"" + javaType + '"');
      }
      javaTypes.put(ui5Type, ClassName.parse(javaType));
    });
  }

  ClassName javaType(String ui5Type) {
    return baseClasses.lineage(ui5Type).stream()
        .map(javaTypes::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(PLAIN);
  }

  boolean isInteractive(Element control) {
    return ACTION_EVENTS.stream().anyMatch(control.attributes()::containsKey)
        || baseClasses.lineage(control.type()).stream().anyMatch(interactive::contains);
  }
}

package io.github.opa4j.backend.internal.odata.model;

import io.github.opa4j.backend.internal.odata.value.Syntax;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Schema elements by name. A wrong or missing namespace is forgiven. */
final class Declarations {
  private final Map<String, String> namespaces = new HashMap<>();
  private final Map<String, Element> elements = new LinkedHashMap<>();
  private final Map<String, String> byUnqualifiedName = new HashMap<>();

  Declarations(List<Element> schemas, String... kinds) {
    for (Element schema : schemas) {
      namespaces.put(schema.get("Alias"), schema.get("Namespace"));
      for (Element element : schema.children(kinds)) {
        String name = schema.get("Namespace") + "." + element.get("Name");
        elements.putIfAbsent(name, element);
        byUnqualifiedName.putIfAbsent(element.get("Name"), name);
      }
    }
  }

  /** By qualified name. */
  Map<String, Element> all() {
    return elements;
  }

  /** The qualified name that a reference means, or null. */
  @Nullable
  String resolve(String reference) {
    String name = Syntax.unqualified(reference);
    String prefix = reference.substring(0, Math.max(0, reference.lastIndexOf('.')));
    String qualified = namespaces.getOrDefault(prefix, prefix) + "." + name;
    return elements.containsKey(qualified) ? qualified : byUnqualifiedName.get(name);
  }

  @Nullable
  Element find(String reference) {
    String name = resolve(reference);
    return name == null ? null : elements.get(name);
  }
}

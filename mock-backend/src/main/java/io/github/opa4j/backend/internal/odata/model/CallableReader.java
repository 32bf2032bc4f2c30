package io.github.opa4j.backend.internal.odata.model;

import io.github.opa4j.backend.internal.odata.value.Syntax;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Reads actions, functions and their imports. */
final class CallableReader {
  private final List<Element> definitions = new ArrayList<>();
  private final TypeReader types;

  CallableReader(List<Element> schemas, TypeReader types) {
    schemas.forEach(schema -> definitions.addAll(schema.children("Action", "Function")));
    this.types = types;
  }

  List<Callable> bound() {
    return definitions.stream()
        .filter(definition -> definition.is("IsBound", "true"))
        .filter(definition -> !definition.children("Parameter").isEmpty())
        .map(definition -> readV4(definition, definition.get("Name"), ""))
        .toList();
  }

  /** The overloads of an import. */
  List<Callable> imported(Element element) {
    String reference = element.get("Action") + element.get("Function");
    if (reference.isEmpty()) {
      return List.of(readV2(element));
    }
    return definitions.stream()
        .filter(definition -> !definition.is("IsBound", "true"))
        .filter(definition -> definition.get("Name").equals(Syntax.unqualified(reference)))
        .map(definition -> readV4(definition, element.get("Name"), element.get("EntitySet")))
        .toList();
  }

  private Callable readV4(Element definition, String name, String entitySet) {
    List<Element> parameters = definition.children("Parameter");
    boolean bound = definition.is("IsBound", "true");
    List<Element> returns = definition.children("ReturnType");
    return new Callable(
        name,
        definition.name().equals("Action") ? "POST" : "GET",
        bound ? types.type(parameters.get(0).get("Type")) : null,
        parameters(parameters.subList(bound ? 1 : 0, parameters.size()), this::withFacets),
        returns.isEmpty() ? null : withFacets(returns.get(0)),
        entitySet.substring(entitySet.indexOf('/') + 1));
  }

  private Callable readV2(Element element) {
    StructType actionFor = types.struct(element.get("action-for"));
    return new Callable(
        element.get("Name"),
        element.get("HttpMethod").toUpperCase(Locale.ROOT),
        actionFor == null ? null : TypeRef.of(actionFor),
        // Without facets: V2 passes keys as parameters, and those of mock data may break them.
        parameters(element.children("Parameter"), parameter -> types.type(parameter.get("Type"))),
        element.get("ReturnType").isEmpty() ? null : types.type(element.get("ReturnType")),
        element.get("EntitySet"));
  }

  private TypeRef withFacets(Element element) {
    return types.typeOf(element, Facets.Meaning.PLAIN);
  }

  private static Map<String, TypeRef> parameters(
      List<Element> elements, Function<Element, TypeRef> type) {
    Map<String, TypeRef> parameters = new LinkedHashMap<>();
    elements.forEach(element -> parameters.put(element.get("Name"), type.apply(element)));
    return parameters;
  }
}

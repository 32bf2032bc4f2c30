package io.github.opa4j.backend.internal.odata.model;

import static java.util.Objects.requireNonNull;

import io.github.opa4j.backend.internal.odata.value.Syntax;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads navigation properties: V4's own form, and V2's by way of associations. */
final class NavigationReader {
  private final Declarations associations;
  private final Declarations types;
  private final Function<String, @Nullable StructType> structs;

  NavigationReader(
      List<Element> schemas, Declarations types, Function<String, @Nullable StructType> structs) {
    this.associations = new Declarations(schemas, "Association");
    this.types = types;
    this.structs = structs;
  }

  /** Null if the target is not declared. */
  @Nullable
  Navigation read(Element element) {
    return element.find("Relationship") == null ? readV4(element) : readV2(element);
  }

  private @Nullable Navigation readV4(Element element) {
    boolean many = element.get("Type").startsWith("Collection(");
    StructType target = structs.apply(element.get("Type").replaceAll("^Collection\\(|\\)$", ""));
    if (target == null) {
      return null;
    }
    List<Element> pairs = element.children("ReferentialConstraint");
    return new Navigation(
        element.get("Name"),
        target,
        many,
        element.is("ContainsTarget", "true"),
        cascades(element),
        element.get("Partner"),
        new Join(all(pairs, "Property"), all(pairs, "ReferencedProperty"), !many));
  }

  private @Nullable Navigation readV2(Element element) {
    Element association = associations.find(element.get("Relationship"));
    if (association == null) {
      return null;
    }
    String toRole = element.get("ToRole");
    Element from = null;
    Element to = null;
    for (Element end : association.children("End")) {
      if (to == null && end.get("Role").equals(toRole)) {
        to = end;
      } else {
        from = end;
      }
    }
    StructType target = to == null ? null : structs.apply(to.get("Type"));
    if (to == null || target == null) {
      return null;
    }
    return new Navigation(
        element.get("Name"),
        target,
        to.is("Multiplicity", "*"),
        false,
        from != null && cascades(from),
        partner(element, target),
        constraint(association, toRole));
  }

  private String partner(Element navigation, StructType target) {
    for (Element back :
        requireNonNull(types.find(target.qualifiedName())).children("NavigationProperty")) {
      if (Syntax.unqualified(back.get("Relationship"))
              .equals(Syntax.unqualified(navigation.get("Relationship")))
          && !back.get("ToRole").equals(navigation.get("ToRole"))) {
        return back.get("Name");
      }
    }
    return "";
  }

  private static Join constraint(Element association, String toRole) {
    List<Element> principal = association.descendants("Principal");
    List<Element> dependent = association.descendants("Dependent");
    if (principal.isEmpty() || dependent.isEmpty()) {
      return Join.NONE;
    }
    Join join = new Join(
        all(dependent.get(0).children("PropertyRef"), "Name"),
        all(principal.get(0).children("PropertyRef"), "Name"),
        true);
    if (join.source().size() != join.target().size()) {
      return Join.NONE;
    }
    return principal.get(0).get("Role").equals(toRole) ? join : join.inverse();
  }

  private static boolean cascades(Element element) {
    return element.children("OnDelete").stream().anyMatch(rule -> rule.is("Action", "Cascade"));
  }

  private static List<String> all(List<Element> elements, String attribute) {
    return elements.stream().map(element -> element.get(attribute)).toList();
  }
}

package io.github.opa4j.generator.internal;

import static io.github.opa4j.generator.internal.JavaText.javadoc;
import static io.github.opa4j.generator.internal.JavaText.literal;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.Map;

/** The Java source of one page. */
final class PageSource {
  private static final ClassName OPA = ClassName.parse("io.github.opa4j.Opa");
  private static final ClassName CONTROLS = ClassName.parse("io.github.opa4j.Controls");
  private static final ClassName PAGE_OBJECT = ClassName.parse("io.github.opa4j.pages.PageObject");
  private static final ClassName SCOPE = ClassName.parse("io.github.opa4j.pages.Scope");

  private final Page page;
  private final Map<String, ClassName> bySimpleName = new HashMap<>();

  private PageSource(Page page) {
    this.page = page;
    bySimpleName.put(page.name().simpleName(), page.name());
  }

  static String of(Page page) {
    return new PageSource(page).text();
  }

  private String text() {
    String body = head() + page.accessors().stream().map(this::methods).collect(joining()) + "}\n";
    String imports = bySimpleName.values().stream()
        .filter(type -> !type.packageName().equals(page.name().packageName()))
        .map(type -> "import " + type + ";\n")
        .sorted()
        .collect(joining());
    return "package " + page.name().packageName() + ";\n\n" + imports + "\n" + body;
  }

  private String head() {
    String view = page.viewName();
    return """
    /** The controls of %1$s. Extend it to add your own steps. */
    public class %2$s extends %3$s {

      /** Stands for the %6$s wherever it is. */
      public %2$s(%4$s opa) {
        super(opa, %5$s.%7$s);
      }

      /** Stands for one of several instances. */
      public %2$s(%4$s opa, %5$s scope) {
        super(opa, scope);
      }

      /** Stands for the instance inside another page. */
      public %2$s(%3$s parent, %5$s scope) {
        super(parent, scope);
      }
    """.formatted(
            javadoc(page.source()),
            page.name().simpleName(),
            use(PAGE_OBJECT),
            use(OPA),
            use(SCOPE),
            view == null ? "fragment" : "view",
            view == null ? "all()" : "view(" + literal(view) + ")");
  }

  private String methods(Accessor accessor) {
    String id = literal(accessor.id());
    String what = javadoc(accessor.ui5Type() + " \"" + accessor.id() + '"');
    String name = accessor.method();
    ClassName type = accessor.javaType();
    return switch (accessor.kind()) {
      case CONTROL -> method("The " + what, type, name + "()", typed("byId(" + id + ")", type));
      case TEMPLATE -> clones(what, name, id);
      case TEMPLATE_PART ->
        clones(what, name, id)
            + method(
                "The " + what + " in one row or item",
                type,
                name + "(" + use(ControlTypes.PLAIN) + " item)",
                typed("item.find(byId(" + id + ").selector())", type));
      case VIEW -> part(accessor, "view");
      case FRAGMENT -> part(accessor, "fragment");
    };
  }

  private String clones(String what, String name, String id) {
    return method("Each clone of the " + what, CONTROLS, name + "()", "allById(" + id + ")");
  }

  private String part(Accessor accessor, String kind) {
    return method(
        "The nested " + kind + " " + javadoc(accessor.ui5Type()),
        accessor.javaType(),
        accessor.method() + "()",
        "new %s(this, %s.%s(%s))"
            .formatted(use(accessor.javaType()), use(SCOPE), kind, literal(accessor.id())));
  }

  private String typed(String control, ClassName type) {
    return type.equals(ControlTypes.PLAIN) ? control : "new " + use(type) + "(" + control + ")";
  }

  private String method(String comment, ClassName type, String signature, String result) {
    return """

      /** %s. */
      public %s %s {
        return %s;
      }
    """.formatted(comment, use(type), signature, result);
  }

  /** Returns the simple name, unless another class has taken it. */
  private String use(ClassName type) {
    ClassName owner = bySimpleName.computeIfAbsent(type.simpleName(), name -> type);
    return owner.equals(type) ? type.simpleName() : type.toString();
  }
}

package io.github.opa4j.generator;

import static io.github.opa4j.support.text.JavaText.javadoc;
import static io.github.opa4j.support.text.JavaText.literal;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;

/** The Java source of one page. Texts go in through {@link JavaText}, which keeps it in ASCII. */
final class PageSource {
  private static final ClassName OPA = ClassName.parse("io.github.opa4j.Opa");
  private static final ClassName CONTROLS = ClassName.parse("io.github.opa4j.Controls");
  private static final ClassName PAGE_OBJECT = ClassName.parse("io.github.opa4j.pages.PageObject");
  private static final ClassName SCOPE = ClassName.parse("io.github.opa4j.pages.Scope");

  private PageSource() {}

  static String of(Page page) {
    String view = page.viewName();
    TypeSpec.Builder type = TypeSpec.classBuilder(page.name().simpleName())
        .addJavadoc(
            "The controls of $L. Extend it to add your own steps.\n", javadoc(page.source()))
        .addModifiers(PUBLIC)
        .superclass(type(PAGE_OBJECT))
        .addMethod(constructor("the " + (view == null ? "fragment" : "view") + " wherever it is")
            .addParameter(type(OPA), "opa")
            .addCode(
                "super(opa, $T.$L);\n",
                type(SCOPE),
                view == null ? "all()" : "view(" + literal(view) + ")")
            .build())
        .addMethod(scoped("one of several instances", OPA, "opa"))
        .addMethod(scoped("the instance inside another page", PAGE_OBJECT, "parent"));
    page.accessors().stream()
        .flatMap(accessor -> methods(accessor).stream())
        .forEach(method -> type.addMethod(method.build()));
    return JavaFile.builder(page.name().packageName(), type.build()).build().toString();
  }

  private static MethodSpec.Builder constructor(String what) {
    return MethodSpec.constructorBuilder()
        .addJavadoc("Stands for $L.\n", what)
        .addModifiers(PUBLIC);
  }

  private static MethodSpec scoped(String what, ClassName owner, String name) {
    return constructor(what)
        .addParameter(type(owner), name)
        .addParameter(type(SCOPE), "scope")
        .addCode("super($L, scope);\n", name)
        .build();
  }

  private static List<MethodSpec.Builder> methods(Accessor accessor) {
    String id = literal(accessor.id());
    String what = accessor.ui5Type() + " \"" + accessor.id() + '"';
    MethodSpec.Builder clones =
        method(accessor, "Each clone of the " + what, CONTROLS, CodeBlock.of("allById($L)", id));
    return switch (accessor.kind()) {
      case CONTROL -> List.of(control(accessor, "The " + what, "byId(" + id + ")"));
      case TEMPLATE -> List.of(clones);
      case TEMPLATE_PART ->
        List.of(
            clones,
            control(
                    accessor,
                    "The " + what + " in one row or item",
                    "item.find(byId(" + id + ").selector())")
                .addParameter(type(ControlTypes.PLAIN), "item"));
      case VIEW -> List.of(part(accessor, "view"));
      case FRAGMENT -> List.of(part(accessor, "fragment"));
    };
  }

  private static MethodSpec.Builder control(Accessor accessor, String comment, String found) {
    ClassName type = accessor.javaType();
    return method(
        accessor,
        comment,
        type,
        type.equals(ControlTypes.PLAIN)
            ? CodeBlock.of("$L", found)
            : CodeBlock.of("new $T($L)", type(type), found));
  }

  private static MethodSpec.Builder part(Accessor accessor, String kind) {
    ClassName type = accessor.javaType();
    return method(
        accessor,
        "The nested " + kind + " " + accessor.ui5Type(),
        type,
        CodeBlock.of(
            "new $T(this, $T.$L($L))", type(type), type(SCOPE), kind, literal(accessor.id())));
  }

  private static MethodSpec.Builder method(
      Accessor accessor, String comment, ClassName type, CodeBlock result) {
    return MethodSpec.methodBuilder(accessor.method())
        .addJavadoc("$L.\n", javadoc(comment))
        .addModifiers(PUBLIC)
        .returns(type(type))
        .addCode("return $L;\n", result);
  }

  private static TypeName type(ClassName name) {
    return com.palantir.javapoet.ClassName.get(name.packageName(), name.simpleName());
  }
}

package io.github.opa4j.generator;

import io.github.opa4j.generator.Accessor.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Collects the stable IDs of one view or fragment. The accessors have no method names yet. */
final class ViewReader {
  private static final String FRAGMENT = "sap.ui.core.Fragment";
  private static final Set<String> WRAPPERS =
      Set.of("sap.ui.core.FragmentDefinition", "sap.ui.core.ExtensionPoint");

  final List<Accessor> accessors = new ArrayList<>();
  final List<Finding> withoutId = new ArrayList<>();
  final List<Finding> warnings = new ArrayList<>();

  private final AppSources app;
  private final ControlTypes types;
  private final Map<AppFile, Element> documents;
  private final Map<AppFile, ClassName> pages;
  private final Deque<AppFile> reading = new ArrayDeque<>();

  ViewReader(
      AppSources app,
      ControlTypes types,
      Map<AppFile, Element> documents,
      Map<AppFile, ClassName> pages) {
    this.app = app;
    this.types = types;
    this.documents = documents;
    this.pages = pages;
  }

  void read(AppFile file) {
    read(file, "", Kind.CONTROL);
  }

  private void read(AppFile file, String prefix, Kind kind) {
    Element root = Objects.requireNonNull(documents.get(file));
    reading.push(file);
    if (file.kind() == AppFile.Kind.VIEW) {
      visitChildren(root, prefix, kind);
    } else {
      visit(root, prefix, kind);
    }
    reading.pop();
  }

  private void visit(Element element, String prefix, Kind kind) {
    if (element.isForeign() || element.isAggregation() || WRAPPERS.contains(element.type())) {
      element.children().forEach(child -> visit(child, prefix, kind));
    } else if (element.type().equals(FRAGMENT)) {
      visitFragment(element, prefix, kind);
    } else if (kind != Kind.CONTROL || !visitNestedView(element, prefix)) {
      visitControl(element, prefix, kind);
      visitChildren(element, prefix, kind);
    }
  }

  private void visitChildren(Element control, String prefix, Kind kind) {
    for (Element child : control.children()) {
      if (kind != Kind.CONTROL || Templates.isCell(child)) {
        visit(child, prefix, Kind.TEMPLATE_PART);
      } else {
        visit(child, prefix, Templates.isTemplate(control, child) ? Kind.TEMPLATE : Kind.CONTROL);
      }
    }
  }

  private void visitControl(Element control, String prefix, Kind kind) {
    String type = control.type();
    Optional<String> id = control.constant("id");
    if (id.isPresent()) {
      accessors.add(new Accessor("", kind, prefix + id.get(), type, types.javaType(type)));
    } else if (kind != Kind.TEMPLATE && !control.isBound("id") && types.isInteractive(control)) {
      String hint = Stream.of("text", "title", "tooltip", "placeholder", "icon", "value")
          .filter(control.attributes()::containsKey)
          .map(name -> " " + name + "=\"" + control.attributes().get(name) + '"')
          .findFirst()
          .orElse("");
      withoutId.add(at(control, type + hint.replaceAll("\\s+", " ")));
    }
  }

  private boolean visitNestedView(Element element, String prefix) {
    Optional<AppFile> view = element.namespace().equals("sap.ui.core.mvc")
        ? resolve(element, AppFile.Kind.VIEW, "viewName")
        : Optional.empty();
    view.ifPresent(file -> addPage(
        Kind.VIEW, element.constant("id").map(id -> prefix + id).orElse(file.name()), file));
    return view.isPresent();
  }

  /** Without an ID, a fragment's controls are the view's own, as they are for UI5's byId. */
  private void visitFragment(Element element, String prefix, Kind kind) {
    Optional<String> id = element.constant("id").map(own -> prefix + own);
    resolve(element, AppFile.Kind.FRAGMENT, "fragmentName").ifPresent(file -> {
      if (id.isPresent() && kind == Kind.CONTROL) {
        addPage(Kind.FRAGMENT, id.get(), file);
      } else if (!reading.contains(file)) {
        read(file, id.map(own -> own + "--").orElse(prefix), kind);
      }
    });
  }

  private void addPage(Kind kind, String id, AppFile file) {
    accessors.add(new Accessor("", kind, id, file.name(), Objects.requireNonNull(pages.get(file))));
  }

  private Optional<AppFile> resolve(Element element, AppFile.Kind kind, String attribute) {
    Optional<String> name = element.constant(attribute).map(each -> each.replace('/', '.'));
    Optional<AppFile> file = name.flatMap(each -> app.find(kind, each));
    boolean isXml = element.name().equals("XMLView")
        || element.constant("type").filter("XML"::equals).isPresent();
    if (name.isPresent() && file.isEmpty() && isXml) {
      warnings.add(at(element, name.get() + " is not in the app, so its controls get no methods"));
    }
    return file;
  }

  private Finding at(Element element, String text) {
    return new Finding(reading.element().file(), element.line(), text);
  }
}

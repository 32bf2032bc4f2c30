package io.github.opa4j.cli;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.type;

import io.github.opa4j.Opa;
import io.github.opa4j.Settings;
import io.github.opa4j.features.runner.App;
import io.github.opa4j.features.runner.RunningApp;
import io.github.opa4j.generator.Accessor;
import io.github.opa4j.generator.Page;
import io.github.opa4j.generator.TypeTable;
import io.github.opa4j.pages.PageObject;
import io.github.opa4j.pages.Scope;
import io.github.opa4j.support.text.JavaText;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Something that an app shows after its start, as a Gherkin step and as a Java assertion.
 *
 * @param step "" if there is nothing to name
 * @param imported the class, or the member of Selectors, that the assertion needs
 */
record FirstCheck(String step, String assertion, String imported) {
  static final FirstCheck ANY_CONTROL =
      new FirstCheck("", "assertThat(opa.findAll(any())).isNotEmpty();", "any");

  /** Texts that need no escaping in Gherkin, and have no date or count that may change. */
  private static final Pattern PLAIN_TEXT = Pattern.compile("\\p{L}[\\p{L} .,:!?'-]{1,60}");

  /** Opens the app and looks, since its files do not tell which view it starts with. */
  static FirstCheck seenIn(List<Page> pages, Settings settings) {
    try (RunningApp app = new App(settings).start();
        Opa opa = Opa.start(settings)) {
      opa.open(app.url());
      return controlWithId(opa, pages).or(() -> text(opa)).orElse(ANY_CONTROL);
    }
  }

  /** A button or a table says more about an app than its outermost container does. */
  private static Optional<FirstCheck> controlWithId(Opa opa, List<Page> pages) {
    Set<String> interactive = TypeTable.entries().stream()
        .filter(TypeTable.Entry::interactive)
        .map(TypeTable.Entry::ui5Type)
        .collect(Collectors.toSet());
    Predicate<Accessor> isInteractive = each -> interactive.contains(each.ui5Type());
    return Stream.of(isInteractive, isInteractive.negate())
        .flatMap(kind -> pages.stream().flatMap(page -> firstShown(opa, page, kind).stream()))
        .findFirst();
  }

  private static Optional<FirstCheck> firstShown(Opa opa, Page page, Predicate<Accessor> kind) {
    String view = page.viewName();
    if (view == null || view.matches(".*[\"\\\\].*")) {
      return Optional.empty();
    }
    return page.accessors().stream()
        .filter(each -> each.kind() == Accessor.Kind.CONTROL && each.id().matches("[\\w.:-]+"))
        .filter(kind)
        .filter(each -> opa.findAll(id(each.id()).inView(view)).count() == 1)
        .filter(each -> new View(opa, view).shows(each.id()))
        .findFirst()
        .map(each -> new FirstCheck(
            "Then I see the \"%s\" control in the \"%s\" view".formatted(each.id(), view),
            "assertThat(new %s(opa).%s()).isVisible();"
                .formatted(page.name().simpleName(), each.method()),
            page.name().toString()));
  }

  private static Optional<FirstCheck> text(Opa opa) {
    return Stream.of("sap.m.Title", "sap.m.Button", "sap.m.Label", "sap.m.Text")
        .flatMap(kind -> opa.findAll(type(kind)).texts().stream())
        .filter(PLAIN_TEXT.asMatchPredicate())
        .findFirst()
        .map(text -> new FirstCheck(
            "Then I see the text \"" + text + '"',
            "assertThat(opa.findAll(text(" + JavaText.literal(text) + "))).isNotEmpty();",
            "text"));
  }

  boolean needsPageClass() {
    return imported.contains(".");
  }

  /** Looks as the generated class will. */
  private static final class View extends PageObject {
    View(Opa opa, String name) {
      super(opa, Scope.view(name));
    }

    boolean shows(String id) {
      return byId(id).isVisible();
    }
  }
}

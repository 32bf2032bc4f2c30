package io.github.opa4j;

import static io.github.opa4j.Selectors.kind;
import static io.github.opa4j.Selectors.name;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.opa4j.junit.OpaTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** Holds the model of the screen to Chromium's own accessibility tree and hit test. */
@OpaTest(settings = "opa.windowSize=1700x1500")
@Tag("thorough")
class ScreenOracleIT extends BrowserCase {
  private static final Map<String, String> KINDS = Map.ofEntries(
      Map.entry("button", "button"),
      Map.entry("link", "link"),
      Map.entry("checkbox", "checkbox"),
      Map.entry("switch", "checkbox"),
      Map.entry("radio", "checkbox"),
      Map.entry("textbox", "field"),
      Map.entry("searchbox", "field"),
      Map.entry("combobox", "field"),
      Map.entry("spinbutton", "field"),
      Map.entry("slider", "field"),
      Map.entry("tab", "tab"),
      Map.entry("heading", "text"),
      Map.entry("treeitem", "control"),
      Map.entry("option", "control"));

  private static final Script OVERLAPS = Script.of("""
      (subject, ui5, index) => {
        const holds = (outer, inner) => outer === inner || ui5.elementsIn(outer).includes(inner);
        return holds(ui5.element(subject), oracle[index]) || holds(oracle[index], ui5.element(subject));
      }""");

  private AccessibilityTree tree;

  @TestFactory
  List<DynamicTest> onTheGallery() {
    assumeFalse(isFirefox(), "the oracle is Chromium's");
    show("gallery");
    tree = new AccessibilityTree(opa.driver());
    return List.of(
        dynamicTest("texts", this::thePageShowsEachPaintedTextAndNoneThatIsOnlyForScreenReaders),
        dynamicTest(
            "names and points",
            this::whatAScreenReaderNamesIsFoundByThatNameAndThePointerGoesThere),
        dynamicTest("suggested selectors", this::eachSuggestedSelectorFindsJustItsSubject));
  }

  private void whatAScreenReaderNamesIsFoundByThatNameAndThePointerGoesThere() {
    List<AccessibilityTree.Node> widgets = tree.painted(KINDS.keySet());
    List<String> wrong = new ArrayList<>();
    for (AccessibilityTree.Node node : widgets) {
      Selector selector = name(node.name()).and(kind(KINDS.get(node.role())));
      int match = opa.findAll(selector).read(OVERLAPS.with(node.index())).stream()
          .map(Value::asBoolean)
          .toList()
          .indexOf(true);
      if (match < 0) {
        wrong.add(node + " is not found");
      } else {
        opa.find(selector.nth(match)).hover();
        if (!tree.isUnderThePointer(node)) {
          wrong.add(node + " is missed by the pointer");
        }
      }
    }

    assertThat(wrong).isEmpty();
    assertThat(widgets).hasSizeGreaterThan(55);
  }

  private void thePageShowsEachPaintedTextAndNoneThatIsOnlyForScreenReaders() {
    String shown = opa.find(Selectors.css("body")).text().toUpperCase(java.util.Locale.ROOT);
    List<AccessibilityTree.Node> painted = tree.painted(List.of("StaticText"));

    assertThat(painted)
        .hasSizeGreaterThan(120)
        .allSatisfy(node -> assertThat(shown).containsIgnoringCase(node.name()));
    assertThat(tree.unpaintedTexts().stream().filter(this::isOnThePageOnce))
        .hasSizeGreaterThan(3)
        .allSatisfy(text ->
            assertThat(opa.find(Selectors.text(text)).isVisible()).as(text).isFalse());
  }

  private void eachSuggestedSelectorFindsJustItsSubject() {
    List<Value> suggestions = opa.read(Script.of("""
        (_, ui5) => {
          window.subjects = [...ui5.all().filter(ui5.isVisible), ...ui5.things()].filter(ui5.suggest);
          return subjects.map(ui5.suggest);
        }""")).asList();
    Script position = Script.of("(subject) => subjects.indexOf(subject)");

    assertThat(suggestions).hasSizeGreaterThan(200);
    assertThat(IntStream.range(0, suggestions.size())
            .filter(index -> !opa.findAll(selectorOf(suggestions.get(index)))
                .read(position)
                .toString()
                .equals("[" + index + "]"))
            .mapToObj(suggestions::get))
        .isEmpty();
  }

  private static Selector selectorOf(Value suggestion) {
    Selector selector = Selectors.any();
    for (Value criterion : suggestion.get("criteria").asList()) {
      List<Value> parts = criterion.asList();
      Value last = parts.get(parts.size() - 1);
      String text = last.isList() ? last.asStrings().get(0) : last.asString();
      selector = switch (parts.get(0).asString()) {
        case "view" -> selector.inView(text);
        case "id" -> selector.and(Selectors.id(text));
        case "type" -> selector.and(Selectors.type(text));
        case "label" -> selector.and(Selectors.label(text));
        case "text" -> selector.and(Selectors.text(text));
        case "tooltip" -> selector.and(Selectors.tooltip(text));
        case "name" -> selector.and(name(text));
        case "kind" -> selector.and(kind(text));
        default -> selector.and(Selectors.contextPath(text));
      };
    }
    return suggestion.get("index").isNull()
        ? selector
        : selector.nth(suggestion.get("index").asInt());
  }

  /** A control may paint a text that it hides from screen readers, and give them a copy. */
  private boolean isOnThePageOnce(String text) {
    Script copies = Script.of("""
        (page, ui5, text) => ui5.elementsIn(page)
          .flatMap((each) => [...each.childNodes]).filter((each) => each.nodeValue === text).length""");
    return opa.read(copies.with(text)).is(1);
  }
}

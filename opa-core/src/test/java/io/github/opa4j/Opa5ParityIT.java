package io.github.opa4j;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.recorded;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Gives the same selectors, in the same words, to the real OPA5 and to opa4j on one page. */
@OpaTest
@MockApp(BrowserCase.PAGES)
@Tag("thorough")
class Opa5ParityIT {
  private static final String HOME = "shop---home--";

  private static final List<String> SAME = """
      {id: "shop---home--customer"}
      {id: /--customer/}
      {id: ["add", "off"], viewName: "shop.view.Home"}
      {id: /^cust/, viewName: "Home", viewNamespace: "shop.view."}
      {id: "title", viewId: "shop---home"}
      {id: "street", viewName: "shop.view.Home", fragmentId: "billing"}
      {id: "unseen", viewName: "shop.view.Home", visible: false}
      {controlType: "sap.m.Input"}
      {controlType: "sap.m.Input", editable: true}
      {controlType: "sap.m.Button", enabled: true}
      {controlType: "sap.m.Button", interactable: true}
      {controlType: "sap.m.Button", properties: {text: /^D/, enabled: true}}
      {controlType: "sap.m.Button", properties: {text: {regex: {source: "^order$", flags: "i"}}}}
      {controlType: "sap.m.Text", propertyStrictEquals: {name: "text", value: "Milk"}}
      {controlType: "sap.m.List", aggregationFilled: {name: "items"}}
      {controlType: "sap.m.Panel", aggregationEmpty: {name: "content"}}
      {controlType: "sap.m.List", aggregationLengthEquals: {name: "items", length: 3}}
      {controlType: "sap.m.CustomListItem", aggregationContainsPropertyEqual: {aggregationName: "content", propertyName: "text", propertyValue: "Done"}}
      {controlType: "sap.m.Button", ancestor: {id: "shop---home--products"}}
      {controlType: "sap.m.Button", ancestor: {id: "shop---home--left"}}
      {controlType: "sap.m.CustomListItem", descendant: {controlType: "sap.m.Text", properties: {text: "Bread"}}}
      {controlType: "sap.m.MultiInput", sibling: {id: "shop---home--customer"}}
      {controlType: "sap.m.Button", bindingPath: {path: "/products/1"}}
      {controlType: "sap.m.Text", bindingPath: {path: "/products/2", propertyPath: "name"}}
      {controlType: "sap.m.Input", bindingPath: {path: "", propertyPath: "/customer"}}
      {controlType: "sap.m.Title", i18NText: {propertyName: "text", key: "product"}}
      {controlType: "sap.m.Input", labelFor: {text: "Customer"}}
      {controlType: "sap.m.Input", labelFor: {key: "customer"}}
      """.lines().toList();

  private Opa opa;
  private MockBackend backend;

  @BeforeEach
  void keep(Opa opa, MockBackend backend) {
    this.opa = opa;
    this.backend = backend;
  }

  private void show(String page) {
    opa.open(backend.url("index.html?case=" + page));
  }

  private List<String> opa5(String selector) {
    return opa.read(Script.of("() => findWithOpa5(" + selector + ")")).asStrings();
  }

  private List<String> ours(String selector) {
    return opa.findAll(recorded(selector)).read(Script.of("control => control.getId()")).stream()
        .map(Value::asString)
        .toList();
  }

  private void assertSame(String selector) {
    assertThat(ours(selector))
        .as(selector)
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(opa5(selector));
  }

  @Test
  void findsWhatOpa5Finds() {
    show("opa5");
    SAME.forEach(this::assertSame);

    opa.find(id("add")).press();
    assertSame("{controlType: 'sap.m.Button', searchOpenDialogs: true}");
    assertSame("{controlType: 'sap.m.Input', interactable: true}");
  }

  private void assertCounts(String selector, int withOpa5, int withUs) {
    assertThat(List.of(opa5(selector).size(), ours(selector).size()))
        .as(selector)
        .containsExactly(withOpa5, withUs);
  }

  /** The documentation's table of differences rests on these. */
  @Test
  void differsWhereOpa5HasATrap() {
    show("opa5");
    String inOpenRow =
        "{controlType: 'sap.m.CustomListItem', descendant: {controlType: 'sap.m.ObjectStatus', properties: {text: 'Open'}}}";
    assertCounts(inOpenRow, 1, 2);
    assertCounts("{id: 'add', viewName: 'shop.view.Home', controlType: 'sap.m.Input'}", 1, 0);
    assertCounts("{controlType: 'sap.m.Panel', aggregationFilled: {name: 'headerToolbar'}}", 1, 0);
    assertCounts("{controlType: 'sap.m.List', descendant: {id: '" + HOME + "products'}}", 1, 0);
    assertCounts("{controlType: 'sap.m.Text', bindingPath: {value: 'nothing has this'}}", 3, 0);
    assertCounts(
        "{controlType: 'sap.m.Text', sibling: {controlType: 'sap.m.CustomListItem', bindingPath: {path: '/products/0'}}}",
        2,
        0);
    assertCounts("{controlType: 'sap.m.Input', labelFor: {text: 'Tags:'}}", 0, 1);
    assertCounts("{id: 'delete', viewName: 'shop.view.Home'}", 0, 3);
  }

  /** Take {@code -Dparity.pages=50} for a longer hunt. */
  @Test
  void agreesOnGeneratedPagesButForTheDocumentedDifferences() {
    show("generated");
    List<String> differences = new ArrayList<>();
    Map<Integer, Integer> sharedByKind = new TreeMap<>();
    for (int seed = 1; seed <= Integer.getInteger("parity.pages", 3); seed++) {
      opa.read(Script.of("(document, ui5, seed) => generate(seed)").with(seed));
      List<Supplier<String>> kinds = new GeneratedSelectors(
              seed, ours("{id: /^c\\d/}"), ours("{controlType: 'sap.m.List'}"))
          .kinds();
      for (int number = 0; number < 2 * kinds.size(); number++) {
        int kind = number % kinds.size();
        String selector = "{" + kinds.get(kind).get() + "}";
        Value result =
            opa.read(Script.of("(document, ui5, ours) => compare(" + selector + ", ours)")
                .with(ours(selector)));
        sharedByKind.merge(kind, result.get("shared").asInt(), Integer::sum);
        if (!result.get("differences").asList().isEmpty()) {
          differences.add("page " + seed + ", " + selector + ": "
              + result.get("differences").asStrings());
        }
      }
    }

    assertThat(differences).isEmpty();
    assertThat(sharedByKind).as("what both find, by kind of matcher").doesNotContainValue(0);
  }
}

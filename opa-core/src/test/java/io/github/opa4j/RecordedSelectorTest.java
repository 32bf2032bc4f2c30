package io.github.opa4j;

import static io.github.opa4j.Selectors.recorded;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class RecordedSelectorTest {
  @Test
  void readsEveryDialectOfTheRecorder() {
    String options =
        "controlType: \"sap.m.Button\",\r\n\tviewName: 'app.Main', // a comment\r\n\tproperties: {text: \"Say \\\"hi\\\" {0}\"},";
    String expected =
        "type(\"sap.m.Button\").and(property(\"text\", \"Say \\\"hi\\\" {0}\")).inView(\"app.Main\")";

    assertThat(List.of(
            "{" + options + "}",
            "this.waitFor({" + options
                + " actions: new Press({idSuffix: \"BDI-content\"}), success: function (all) { ok(all[0], \"}\"); }});",
            "element(by.control({" + options + " interaction: {idSuffix: \"inner\"}})).click();",
            "await browser.asControl({selector: {" + options + "}}).press();"))
        .allSatisfy(snippet -> assertThat(recorded(snippet)).hasToString(expected));
  }

  @Test
  void keepsAPartThatDoesSomethingOfItsOwn() {
    assertThat(recorded("{id: 'search', actions: new Press({idSuffix: 'reset'})}"))
        .hasToString("the part \"reset\".within(id(\"search\"))");
  }

  @Test
  void readsRelativesBindingsAndPatterns() {
    assertThat(
            recorded(
                "{id: /^a[/]b/i, viewId: 'v', bindingPath: {path: '/A(1)', propertyPath: 'Name', modelName: 'm'}, ancestor: [[{id: 'list'}, true]]}"))
        .hasToString(
            "id(Pattern.compile(\"^a[/]b\")).and(contextPath(\"m>/A(1)\")).and(propertyPath(\"m>Name\")).and(childOf(id(\"list\"))).inView(\"v\")");
  }

  @Test
  void saysWhatIsWrong() {
    Map.of(
            "{controltype: 'sap.m.Button'}",
                "A recorded selector has no key controltype. Did you mean controlType?",
            "{id: 'a'\n viewName: 'b'}",
                "The recorded selector needs '}' in line 2, but has \"viewName: 'b'}\"",
            "{matchers: new Properties({})}",
                "A recorded selector cannot run code such as new Properties({}). Use Selectors.matching.",
            "{bindingPath: {}}", "A recorded bindingPath needs a path, a propertyPath or a value",
            "saveButton", "The recorded selector needs '{' in line 1, but has \"saveButton\"")
        .forEach((snippet, message) -> assertThatIllegalArgumentException()
            .isThrownBy(() -> recorded(snippet))
            .withMessage(message));
  }

  @Property(seed = "7", tries = 2000)
  void aDamagedSnippetIsReadOrRefusedAndNothingElse(
      @ForAll int place, @ForAll @IntRange(max = 7) int length, @ForAll int character) {
    String snippet =
        "this.waitFor({id: /a/g, properties: {text: 'x', n: -1.5}, ancestor: [[{controlType: \"b\"}, true]], actions: new Press({})});";
    int at = Math.floorMod(place, snippet.length());
    String other = String.valueOf(snippet.charAt(Math.floorMod(character, snippet.length())));
    String damaged = new StringBuilder(snippet).replace(at, at + length, other).toString();

    Throwable refusal = catchThrowable(() -> recorded(damaged));

    assertThat(refusal == null || refusal instanceof IllegalArgumentException)
        .as(damaged)
        .isTrue();
    Statistics.collect(refusal == null);
    Statistics.coverage(seen -> {
      seen.check(true).count(count -> count > 0);
      seen.check(false).count(count -> count > 0);
    });
  }
}

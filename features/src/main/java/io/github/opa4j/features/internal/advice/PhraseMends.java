package io.github.opa4j.features.internal.advice;

import io.github.opa4j.Value;
import io.github.opa4j.features.internal.steps.Grammar;
import io.github.opa4j.features.internal.steps.Phrase;
import io.github.opa4j.spi.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Puts into a step the phrases that the page has tried in place of one that found nothing, or too much.
 *
 * @param plain the same step in the words of the step list
 * @param acts whether it needs a control that can be used
 */
record PhraseMends(String text, String plain, boolean acts) {
  private static final Pattern PLACES =
      Pattern.compile("^(?:" + Grammar.PLACE + ")+|(?:" + Grammar.PLACE + ")+(?=:?$)");

  /** What a verb works on, where the page could not tell. */
  private static final Map<String, String> KINDS_BY_VERB = Map.of(
      "I (enter|type|upload|\\w+ the token|search) .*|.* (has the (value|error)|offers).*",
          "field|checkbox",
      "I (un)?check .*|.* is (not )?checked.*", "checkbox",
      "I (expand|collapse|sort|filter|group|close|select|deselect) .*|.* rows?\\b.*",
          "(?!(button|link|text|checkbox)$).*");

  List<String> of(Problem problem) {
    List<Phrase> links = Phrase.chainOf(text);
    Optional<Phrase> row = links.stream().filter(Phrase::isRow).findFirst();
    if (problem.kind().equals("severalRows")) {
      return row.stream()
          .flatMap(link -> problem.details().get("indexes").asList().stream()
              .map(index -> replaced(link, "the " + Phrase.ordinal(index.asInt()) + " row")))
          .toList();
    }
    Value asked = problem.evidence().get("asked");
    Optional<Phrase> link = links.stream().filter(each -> isAsked(each, asked)).findFirst();
    // With its name mended, a denial would fail.
    if (plain.startsWith("I do not ")
        && link.filter(each -> text.startsWith(" in ", each.start() - 4)).isEmpty()) {
      return List.of();
    }
    return problem.evidence().get("mends").asList().stream()
        .filter(mend -> suits(mend, asked))
        .flatMap(mend -> link
            .map(each -> mended(each, mend))
            .or(() -> row.filter(each -> asked.get("kind").is("table"))
                .map(each -> withTable(each, mend)))
            .or(() -> Swap.ofName(asked, mend)
                .flatMap(swap -> Mends.requoted(text, swap.written(), swap.shown())))
            .stream())
        .toList();
  }

  private static boolean isAsked(Phrase link, Value asked) {
    return asked.get("kind").is(link.kind())
        && link.name()
            .map(name -> asked.get("name").is(name)
                || (name.contains("{") && !asked.get("name").isNull()))
            .orElse(asked.get("name").isNull());
  }

  private boolean suits(Value mend, Value asked) {
    String words = plain.replaceAll(Grammar.QUOTED, "\"\"");
    Value kind = mend.get("kind");
    return (!acts || mend.get("usable").asBoolean())
        && !Slips.areOpposites(asked.get("name").asString(), mend.get("name").asString())
        && (kind.isNull()
            || kind.equals(asked.get("kind"))
            || KINDS_BY_VERB.entrySet().stream()
                .allMatch(verb ->
                    !words.matches(verb.getKey()) || kind.asString().matches(verb.getValue())));
  }

  private String mended(Phrase link, Value mend) {
    if (!mend.get("whole").isNull()) {
      return text.substring(0, link.start())
          + mend.get("whole").asString()
          + PLACES.matcher(text.substring(link.end())).replaceAll("");
    }
    Optional<Integer> position = mend.get("index").isNull()
        ? link.position()
        : Optional.of(mend.get("index").asInt());
    Optional<String> name =
        mend.get("name").isNull() ? link.name() : Optional.of(mend.get("name").asString());
    boolean sameKind = mend.get("kind").isNull() || mend.get("kind").is(link.kind());
    return replaced(
        link,
        "the " + position.map(each -> Phrase.ordinal(each) + " ").orElse("")
            + name.map(each -> Grammar.quoted(each) + " ").orElse("")
            + (sameKind ? link.noun() : mend.get("kind").asString()));
  }

  private String withTable(Phrase row, Value mend) {
    return mend.get("whole").isNull()
        ? replaced(
            row, row.words() + " in the " + Phrase.ordinal(mend.get("index").asInt()) + " table")
        : text.substring(0, row.end()) + " in " + mend.get("whole").asString()
            + PLACES.matcher(text.substring(row.end())).replaceAll("");
  }

  private String replaced(Phrase link, String words) {
    return text.substring(0, link.start()) + words + text.substring(link.end());
  }
}

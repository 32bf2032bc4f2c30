package io.github.opa4j;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.internal.failure.ControlText;
import io.github.opa4j.support.text.Normaliser;
import io.github.opa4j.support.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The assertions that every control has, for a typed control's assertions to extend. Except for
 * those on presence, they need exactly one visible match, so a closed dialog has no title.
 *
 * @param <S> the class itself, for chaining
 */
public abstract class AbstractControlAssert<S extends AbstractControlAssert<S>>
    extends RetryingAssert<S> {
  private final Selector selector;

  /** Takes the control to check. */
  protected AbstractControlAssert(Control control) {
    super(control.opa());
    this.selector = control.selector();
  }

  /** It meets an expectation. */
  public S satisfies(Expectation expectation) {
    return check(selector.toString(), selector, expectation);
  }

  /** Exactly one match is visible, if need be after scrolling. */
  public S isVisible() {
    return satisfies(Expectation.of(
            "is visible", Script.builtIn("sighting"), seen -> seen.get("hidden").isNull())
        .showing(seen -> ControlText.whyHidden(seen.get("hidden"), viewpoint().voice())));
  }

  /**
   * No match is visible, whether it is hidden or absent. What is only in an overflow, or in a row that
   * scrolling or growing would bring, is still there for a person, so it fails this check.
   */
  public S isNotVisible() {
    return isOutOfReach("is not visible", existing -> true);
  }

  /** It exists, but {@linkplain #isNotVisible is not visible}. */
  public S isHidden() {
    return isOutOfReach("is hidden", existing -> existing > 0);
  }

  /** No match exists, not even a hidden one. */
  public S isAbsent() {
    return isOutOfReach("is absent", existing -> existing == 0);
  }

  private S isOutOfReach(String description, IntPredicate existing) {
    return check(
        selector + " " + description,
        () -> session().denials.require(viewpoint(), selector.query(), description, existing));
  }

  /** Its value, text or title is this whole text, or all that it shows is. */
  public S hasText(String text) {
    String wanted = Normaliser.normalise(text);
    return satisfies(ofTexts("has the text " + literal(text), texts -> texts.contains(wanted))
        .comparing(wanted, texts -> texts.asStrings().stream().findFirst().orElse("")));
  }

  /** The pattern is found in its value, text or title, or in all that it shows. */
  public S hasText(Pattern text) {
    return hasText(
        "has a text like " + literal(text), texts -> texts.stream().anyMatch(text.asPredicate()));
  }

  /** It or one of its children shows this piece of text. */
  public S containsText(String part) {
    String wanted = Normaliser.normalise(part);
    if (wanted.isEmpty()) {
      throw new IllegalArgumentException("Every text contains the empty one");
    }
    return hasText(
        "contains the text " + literal(part),
        texts -> texts.stream().anyMatch(text -> text.contains(wanted)));
  }

  private S hasText(String description, Predicate<List<String>> test) {
    return satisfies(ofTexts(description, test));
  }

  private static Expectation ofTexts(String description, Predicate<List<String>> test) {
    return Expectation.of(
            description, Script.builtIn("texts"), texts -> test.test(texts.asStrings()))
        .showing(texts -> texts.asList().stream()
            .limit(4)
            .map(Value::toString)
            .collect(Collectors.joining(", ")));
  }

  /** A property or association has this value, compared as by {@link Value#is}. */
  public S hasProperty(String name, @Nullable Object value) {
    Expectation expectation = Expectation.ofValue(
        "has " + name + " = " + literal(value), Script.builtIn("property", name), value);
    // The one property that is asked of hidden controls.
    return check(
        selector.toString(),
        name.equals("visible") ? selector.includingHidden() : selector,
        expectation);
  }

  /** A property has the text of an i18n key, given as for {@link Selectors#i18nProperty}. */
  public S hasI18nProperty(String name, String key, Object... arguments) {
    Script reading = Script.builtIn("i18nProperty", name, key, List.of(arguments));
    return satisfies(Expectation.of(
            "has " + name + " = the text of " + literal(key),
            reading,
            found -> found.get("actual").is(found.get("expected")))
        .showing(
            found -> found.get("actual") + ", and the key's text is " + found.get("expected")));
  }

  /** A model has this value at a path, given as for {@link Control#modelValue}. */
  public S hasModelValue(String path, @Nullable Object value) {
    return satisfies(Expectation.ofValue(
        "has the model value " + path + " = " + literal(value),
        Script.builtIn("modelValue", path),
        value));
  }

  /** Its binding context has this path, which may start with {@code model>}. */
  public S hasContextPath(String path) {
    return satisfies(Expectation.ofValue(
        "has the context path " + literal(path), Script.builtIn("contextPath", path), path));
  }

  /** Its value state is {@code None}, {@code Error}, {@code Warning}, {@code Success} or {@code Information}. */
  public S hasValueState(String state) {
    return satisfies(Expectation.of(
            "has the value state " + state,
            Script.builtIn("valueState"),
            found -> found.get("state").is(state))
        .comparing(state, found -> found.get("state"))
        .showing(found -> found.get("state").asString()
            + (found.get("text").asString().isEmpty() ? "" : " " + found.get("text"))));
  }

  /** It looks like the baseline of this name. Only {@code opa.updatePictures} writes one. */
  public S looksLike(String picture) {
    return looksLike(Picture.named(picture));
  }

  /** It looks like a baseline, with masks or a tolerance. */
  public S looksLike(Picture picture) {
    return check(
        selector + " looks like " + picture, () -> picture.check(session(), viewpoint(), selector));
  }

  /** It breaks none of axe-core's rules for WCAG 2.2 A and AA. It is judged once, when idle. */
  public S isAccessible(KnownViolation... accepted) {
    return check(
        selector + " has no accessibility violations",
        () -> KnownViolation.audit(session(), viewpoint(), selector, accepted));
  }

  /** It is rendered with this CSS class. */
  public S hasStyleClass(String name) {
    return satisfies(Expectation.of(
        "has the style class " + literal(name),
        Script.builtIn("styleClasses"),
        found -> found.asStrings().contains(name)));
  }

  /** It is in a state. It must be something that can be. */
  public S hasState(State state) {
    return hasState(state, true, word(state), "not " + word(state));
  }

  /** It is not in a state. It must be something that can be. */
  public S doesNotHaveState(State state) {
    return hasState(state, false, "not " + word(state), word(state));
  }

  /** It takes input, and is enabled, as is everything around it. */
  public S isEnabled() {
    return hasState(State.ENABLED, true, "enabled", "disabled");
  }

  /** It or something around it is disabled. */
  public S isDisabled() {
    return hasState(State.ENABLED, false, "disabled", "enabled");
  }

  /** It is a field that is enabled and not read-only. */
  public S isEditable() {
    return hasState(State.EDITABLE, true, "editable", "read-only or disabled");
  }

  /** It is read-only, disabled or a mere text. */
  public S isNotEditable() {
    return doesNotHaveState(State.EDITABLE);
  }

  /** It or something around it has its busy flag set. */
  public S isBusy() {
    return hasState(State.BUSY);
  }

  /** Neither it nor anything around it has its busy flag set. */
  public S isNotBusy() {
    return doesNotHaveState(State.BUSY);
  }

  /** It or a part of it has the focus. */
  public S isFocused() {
    return hasState(State.FOCUSED);
  }

  private S hasState(State state, boolean expected, String wanted, String opposite) {
    Script reading = Script.builtIn("state", word(state));
    return satisfies(Expectation.of("is " + wanted, reading, found -> found.is(expected))
        .showing(found -> opposite));
  }

  private static String word(State state) {
    return state.name().toLowerCase(Locale.ROOT);
  }

  /** It has fired this event. Events are recorded from the start, and each satisfies one check. */
  public S hasFired(String event) {
    return hasFired(event, Map.of());
  }

  /** It has fired this event with at least these parameters. A control among them is its ID. */
  public S hasFired(String event, Map<String, ?> parameters) {
    Predicate<Value> claim = events -> unclaimed(events)
        .filter(each -> each.get("parameters").contains(parameters))
        .findFirst()
        .map(each -> session().journal.claimedEvents().add(each.get("number").asString()))
        .orElse(false);
    String description =
        "has fired " + event + (parameters.isEmpty() ? "" : " with " + literal(parameters));
    Expectation expectation = Expectation.of(description, Script.builtIn("events", event), claim)
        .showing(events -> {
          List<Value> others =
              unclaimed(events).map(each -> each.get("parameters")).toList();
          return others.isEmpty()
              ? "no such event that an earlier check has not used"
              : "fired with " + others;
        });
    return check(selector.toString(), selector.includingHidden(), expectation);
  }

  /** It has not fired this event, except where a check has expected that. */
  public S hasNotFired(String event) {
    Expectation expectation = Expectation.of(
            "has not fired " + event,
            Script.builtIn("events", event),
            events -> unclaimed(events).findAny().isEmpty())
        .showing(events -> "fired " + Words.count((int) unclaimed(events).count(), "time"));
    return check(selector.toString(), selector.includingHidden(), expectation);
  }

  private Stream<Value> unclaimed(Value events) {
    return events.asList().stream()
        .filter(each ->
            !session().journal.claimedEvents().contains(each.get("number").asString()));
  }
}

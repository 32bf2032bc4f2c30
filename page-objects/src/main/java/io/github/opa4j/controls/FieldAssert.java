package io.github.opa4j.controls;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.AbstractControlAssert;
import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Script;
import io.github.opa4j.controls.internal.field.Adapters;
import io.github.opa4j.controls.internal.field.FieldState;
import io.github.opa4j.controls.internal.field.Wording;
import io.github.opa4j.support.text.Normaliser;
import java.time.LocalDate;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The assertions on a {@link Field} of any type. */
public final class FieldAssert extends AbstractControlAssert<FieldAssert> {
  private static final Script STATE_TEXT =
      Script.module(FieldAssert.class, "internal/field/state.js", "stateText");

  FieldAssert(Control control) {
    super(control);
  }

  /**
   * It shows this value. A number, date or time may also be given as Java prints it, and several
   * values joined by {@code ", "}.
   */
  public FieldAssert hasValue(String value) {
    return satisfies(
        expecting("has the value " + literal(value), state -> state.is(value), FieldState::toString)
            .comparing(value, read -> new FieldState(read).text()));
  }

  /** It holds this number, however that is shown. */
  public FieldAssert hasValue(Number value) {
    return hasPlainValue(Wording.plain(value));
  }

  /** It holds this {@code LocalDate}, {@code LocalDateTime} or {@code LocalTime}, however that is shown. */
  public FieldAssert hasValue(Temporal value) {
    return hasPlainValue(Wording.plain(value));
  }

  /** It holds this range of days. */
  public FieldAssert hasRange(LocalDate from, LocalDate to) {
    return hasValue(Wording.range(from, to));
  }

  /** It holds this range of numbers. */
  public FieldAssert hasRange(Number from, Number to) {
    return hasValue(Wording.range(Wording.plain(from), Wording.plain(to)));
  }

  /** It has exactly these tokens, selected options or files, in any order. */
  public FieldAssert hasValues(String... values) {
    return satisfies(expecting(
            "has the values " + literal(List.of(values)),
            state -> state.hasValues(List.of(values)),
            state -> literal(state.values()))
        .comparing(sorted(List.of(values)), read -> sorted(new FieldState(read).values())));
  }

  /** Its value state is {@code Error}, with this text. */
  public FieldAssert hasError(String text) {
    return hasValueState("Error")
        .satisfies(Expectation.of(
                "has the error " + literal(text),
                STATE_TEXT,
                found -> Normaliser.same(found.asString(), text))
            .comparing(text, found -> found));
  }

  /** It has this option, token or other value, perhaps among others. */
  public FieldAssert hasSelected(String value) {
    return has(
        "has " + literal(value) + " selected",
        state -> state.values().stream().anyMatch(each -> Normaliser.same(each, value)),
        FieldState::toString);
  }

  /** It has no value. */
  public FieldAssert isEmpty() {
    return has("is empty", state -> state.values().isEmpty(), FieldState::toString);
  }

  /** It is checked, switched on or pressed in. */
  public FieldAssert isChecked() {
    return has("is checked", state -> state.is("true"), FieldState::asCheckState);
  }

  /** It is not checked, not even partly. */
  public FieldAssert isNotChecked() {
    return has("is not checked", state -> state.is("false"), FieldState::asCheckState);
  }

  /** The selected options have exactly these keys, in any order. */
  public FieldAssert hasSelectedKeys(String key, String... others) {
    List<String> keys = Stream.concat(Stream.of(key), Stream.of(others)).toList();
    return has(
        "has the selected keys " + literal(keys),
        state -> sorted(state.keys()).equals(sorted(keys)),
        state -> literal(state.keys()));
  }

  /** It offers exactly these options, in this order. Those of a text field are the suggestions that it shows. */
  public FieldAssert hasOptions(String... options) {
    return has(
        "has the options " + literal(List.of(options)),
        state -> state.hasOptions() && state.options().equals(Normaliser.normalise(options)),
        state ->
            state.hasOptions() ? literal(state.options()) : "a type of control without options");
  }

  private FieldAssert hasPlainValue(String plain) {
    return satisfies(
        expecting("has the value " + plain, state -> state.is(plain), FieldState::toString)
            .comparing(plain, read -> new FieldState(read).plainText()));
  }

  private FieldAssert has(
      String description, Predicate<FieldState> test, Function<FieldState, String> actual) {
    return satisfies(expecting(description, test, actual));
  }

  private static Expectation expecting(
      String description, Predicate<FieldState> test, Function<FieldState, String> actual) {
    return Expectation.of(description, Adapters.READING, read -> test.test(new FieldState(read)))
        .showing(read -> actual.apply(new FieldState(read)));
  }

  private static List<String> sorted(List<String> texts) {
    return texts.stream().sorted().toList();
  }
}

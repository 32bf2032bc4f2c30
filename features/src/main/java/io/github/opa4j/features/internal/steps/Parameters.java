package io.github.opa4j.features.internal.steps;

import io.cucumber.cucumberexpressions.ParameterType;
import io.cucumber.cucumberexpressions.Transformer;
import io.github.opa4j.Control;
import io.github.opa4j.Device;
import io.github.opa4j.features.internal.glue.Journey;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;

/** The parameter types. But for {@code {control}}, a prefix keeps them out of the way of a team's own. */
public final class Parameters {
  private final Supplier<Journey> journey;

  private Parameters(Supplier<Journey> journey) {
    this.journey = journey;
  }

  /** Returns them all. The journey is asked for only when a step runs. */
  public static List<ParameterType<?>> of(Supplier<Journey> journey) {
    return new Parameters(journey).types();
  }

  private List<ParameterType<?>> types() {
    return List.of(
        type("control", Grammar.CONTROL, Control.class, words -> scope(words).control()),
        type("opaControl", Grammar.CONTROL, Scope.class, this::scope),
        type("opaScope", Grammar.SCOPE, Scope.class, this::scope),
        type("opaRow", Grammar.ROW, Scope.class, this::scope),
        type("opaText", Grammar.QUOTED, String.class, this::text),
        type("opaOperation", Grammar.OPERATION, Operation.class, this::operation),
        type("opaState", Grammar.STATE, String.class, words -> words),
        type(
            "opaDevice",
            "phone|tablet|desktop",
            Device.class,
            word -> Device.valueOf(word.toUpperCase(Locale.ROOT))));
  }

  private static <T> ParameterType<T> type(
      String name, String regex, Class<T> type, Function<String, T> reader) {
    Transformer<T> transformer = words -> reader.apply(Objects.requireNonNullElse(words, ""));
    return new ParameterType<>(
        name, List.of(regex), type, transformer, name.equals("control"), false, false);
  }

  private Scope scope(String words) {
    return new Scope(Phrase.chainOf(words), journey.get());
  }

  private String text(String quoted) {
    return new Placeholders(journey.get()).expand(Grammar.unquoted(quoted));
  }

  private Operation operation(String words) {
    Operation operation = Operation.of(words, journey.get().backend());
    journey.get().relyingOn(operation.service());
    return operation;
  }
}

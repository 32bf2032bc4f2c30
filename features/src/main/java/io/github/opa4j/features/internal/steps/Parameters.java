package io.github.opa4j.features.internal.steps;

import io.cucumber.core.backend.CucumberInvocationTargetException;
import io.cucumber.core.backend.Located;
import io.cucumber.cucumberexpressions.ParameterType;
import io.cucumber.cucumberexpressions.Transformer;
import io.github.opa4j.Control;
import io.github.opa4j.Device;
import io.github.opa4j.DropPosition;
import io.github.opa4j.features.internal.glue.Journey;
import java.lang.reflect.InvocationTargetException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The parameter types. But for {@code {control}}, a prefix keeps them out of the way of a team's own. */
public final class Parameters {
  private final Supplier<Journey> journey;

  private final Map<String, Set<String>> leftAlone;

  private Parameters(Supplier<Journey> journey, Map<String, Set<String>> leftAlone) {
    this.leftAlone = leftAlone;
    this.journey = journey;
  }

  /** Returns them all. The journey is asked for only when a step runs. */
  public static List<ParameterType<?>> of(Supplier<Journey> journey) {
    return of(journey, Map.of());
  }

  /** Takes, by a type's name, the steps in which it must not match, because they are a team's own. */
  public static List<ParameterType<?>> of(
      Supplier<Journey> journey, Map<String, Set<String>> leftAlone) {
    return new Parameters(journey, leftAlone).types();
  }

  /** Returns them for matching alone. */
  public static List<ParameterType<?>> idle() {
    return of(() -> {
      throw new IllegalStateException("Matching runs no step");
    });
  }

  private List<ParameterType<?>> types() {
    return List.of(
        type("control", Grammar.CONTROL, Control.class, words -> scope(words).control()),
        type("opaTarget", Grammar.CONTROL, Control.class, words -> scope(words).control()),
        type("opaControl", Grammar.NO_ROW, Scope.class, this::scope),
        type("opaScope", Grammar.SCOPE, Scope.class, this::scope),
        type("opaRow", Grammar.ROW, Scope.class, this::scope),
        type("opaText", Grammar.QUOTED, String.class, this::text),
        type("opaOperation", Grammar.OPERATION, Operation.class, this::operation),
        type(
            "opaDrop",
            "onto|before|after",
            DropPosition.class,
            word -> word.equals("onto")
                ? DropPosition.ON
                : DropPosition.valueOf(word.toUpperCase(Locale.ROOT))),
        type("opaMessagePopover", "the message popover", String.class, words -> words),
        type("opaSpan", "\\d{1,9} (?:second|minute|hour|day)s?", Duration.class, Parameters::span),
        type("opaPage", "the page", String.class, words -> words),
        type("opaState", Grammar.STATE, String.class, words -> words),
        type(
            "opaDevice",
            "phone|tablet|desktop",
            Device.class,
            word -> Device.valueOf(word.toUpperCase(Locale.ROOT))));
  }

  private <T> ParameterType<T> type(
      String name, String regex, Class<T> type, Function<String, T> reader) {
    Transformer<T> transformer = words -> {
      try {
        return reader.apply(Objects.requireNonNullElse(words, ""));
      } catch (RuntimeException | AssertionError e) {
        // Cucumber would hide any other behind "Could not convert arguments".
        throw new CucumberInvocationTargetException(
            new Unlocated(name), new InvocationTargetException(e));
      }
    };
    return new ParameterType<>(
        name,
        List.of(guard(name) + "(?:" + regex + ")"),
        type,
        transformer,
        name.equals("control"),
        false,
        false);
  }

  /** Looks at the whole step, from wherever the parameter stands in it. */
  private String guard(String type) {
    Set<String> steps = leftAlone.getOrDefault(type, Set.of());
    return steps.isEmpty()
        ? ""
        : steps.stream()
            .map(Grammar::literally)
            .collect(Collectors.joining("|", "(?!.*$(?<=^(?:", ")))"));
  }

  private Scope scope(String words) {
    return Scope.of(words, journey.get());
  }

  private static Duration span(String words) {
    String[] parts = words.toUpperCase(Locale.ROOT).split(" ", 2);
    return Duration.of(
        Long.parseLong(parts[0]), ChronoUnit.valueOf(parts[1].replaceFirst("S?$", "S")));
  }

  private String text(String quoted) {
    return new Placeholders(journey.get()).expand(Grammar.unquoted(quoted));
  }

  private Operation operation(String words) {
    Operation operation = Operation.of(words, journey.get().backend());
    journey.get().relyingOn(operation.service());
    return operation;
  }

  private record Unlocated(String type) implements Located {
    @Override
    public boolean isDefinedAt(StackTraceElement frame) {
      return false;
    }

    @Override
    public String getLocation() {
      return "opa4j's {" + type + "}";
    }
  }
}

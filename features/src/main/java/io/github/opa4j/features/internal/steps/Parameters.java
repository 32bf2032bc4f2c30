package io.github.opa4j.features.internal.steps;

import io.cucumber.java.ParameterType;
import io.github.opa4j.Control;
import io.github.opa4j.Device;
import io.github.opa4j.features.internal.glue.Journey;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The parameter types. Only {@code {control}} is for teams; a prefix keeps the others out of their way. */
public final class Parameters {
  private final Journey journey;

  public Parameters(Journey journey) {
    this.journey = journey;
  }

  @ParameterType(value = Grammar.CONTROL, useForSnippets = true)
  public Control control(String words) {
    return opaScope(words).control();
  }

  @ParameterType(Grammar.SCOPE)
  public Scope opaScope(@Nullable String words) {
    return new Scope(Phrase.chainOf(Objects.requireNonNullElse(words, "")), journey);
  }

  @ParameterType(Grammar.ROW)
  public Scope opaRow(String words) {
    return opaScope(words);
  }

  @ParameterType(Grammar.QUOTED)
  public String opaText(String quoted) {
    return new Placeholders(journey).expand(Grammar.unquoted(quoted));
  }

  @ParameterType(Grammar.OPERATION)
  public Operation opaOperation(String words) {
    Operation operation = Operation.of(words, journey.backend());
    journey.relyingOn(operation.service());
    return operation;
  }

  @ParameterType(Grammar.STATE)
  public String opaState(String words) {
    return words;
  }

  @ParameterType("phone|tablet|desktop")
  public Device opaDevice(String word) {
    return Device.valueOf(word.toUpperCase(Locale.ROOT));
  }
}

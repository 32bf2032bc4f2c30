package io.github.opa4j.controls;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.AbstractControlAssert;
import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.controls.internal.field.FormState;
import io.github.opa4j.controls.internal.field.Wording;
import java.util.Map;
import java.util.stream.Collectors;

/** The assertions on a {@link Form}. */
public final class FormAssert extends AbstractControlAssert<FormAssert> {
  FormAssert(Control control) {
    super(control);
  }

  /** These labels have these values, given as for {@link Form#fill(Map)}. Other labels may have any. */
  public FormAssert hasValues(Map<String, ?> values) {
    if (values.isEmpty()) {
      throw new IllegalArgumentException("There must be a value to check");
    }
    String description = values.entrySet().stream()
        .map(entry -> literal(entry.getKey()) + " = " + literal(Wording.entered(entry.getValue())))
        .sorted()
        .collect(Collectors.joining(", ", "has ", ""));
    return satisfies(Expectation.of(
            description,
            FormState.READING,
            read -> new FormState(read).mismatches(values).isEmpty())
        .showing(read -> String.join("\n", new FormState(read).mismatches(values))));
  }
}

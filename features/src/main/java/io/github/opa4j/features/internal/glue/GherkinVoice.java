package io.github.opa4j.features.internal.glue;

import io.github.opa4j.Value;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.Voice;
import java.util.Optional;

/** Words failures for someone who writes steps, not Java. */
final class GherkinVoice implements Voice {

  /** Where no name singles a control out, its selector is still a help. */
  @Override
  public String name(Value control) {
    Value name = control.get("gherkin");
    return name.isNull() ? Voice.JAVA.name(control) : name.asString();
  }

  @Override
  public Optional<String> word(Problem problem) {
    Value text = problem.details().get("text");
    return Optional.ofNullable(
        switch (problem.kind()) {
          case "noPage" -> "no page is open; start with the step: Given the app is open";
          case "nativeDialog" ->
            "a native alert" + (text.is("") ? "" : " that says " + text)
                + " blocks the page; accept or dismiss it first";
          default -> null;
        });
  }
}

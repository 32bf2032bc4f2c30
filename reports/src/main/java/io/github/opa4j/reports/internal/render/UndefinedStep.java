package io.github.opa4j.reports.internal.render;

import java.util.List;

/** A Gherkin step has no definition. Cucumber gives no error for that. */
public final class UndefinedStep extends AssertionError {
  private static final long serialVersionUID = 1L;

  final String step;

  public UndefinedStep(String step, List<String> snippets) {
    super("Undefined step: " + step + "\n\n" + String.join("\n", snippets));
    this.step = step;
    setStackTrace(new StackTraceElement[0]);
  }
}

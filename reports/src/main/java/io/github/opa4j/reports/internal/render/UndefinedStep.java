package io.github.opa4j.reports.internal.render;

import java.util.List;

/** A Gherkin step has no definition. Cucumber gives no error for that. */
public final class UndefinedStep extends AssertionError {
  private static final long serialVersionUID = 1L;

  final String step;

  public UndefinedStep(String step, List<String> snippets) {
    this(step, adviceIn(snippets));
  }

  public UndefinedStep(String step, String advice) {
    super("Undefined step: " + step + "\n\n" + advice);
    this.step = step;
    setStackTrace(new StackTraceElement[0]);
  }

  /** Advice comes as a comment. Where there is some, the stubs in Java are of no help. */
  private static String adviceIn(List<String> snippets) {
    return snippets.stream()
        .filter(snippet -> snippet.startsWith("// "))
        .findFirst()
        .map(advice -> advice.replaceAll("(?m)^// ", ""))
        .orElseGet(() -> String.join("\n", snippets));
  }
}

package io.github.opa4j.features.mutants;

/**
 * A scenario with one thing wrong.
 *
 * @param position of the wrong line
 * @param target the words for the control that is removed or disabled, or ""
 */
record Mutant(Original original, int position, Change change, Line line, String target) {
  enum Change {
    NEGATED,
    OTHER_VALUE,
    MISSPELT,
    OTHER_KIND,
    REMOVED,
    DISABLED
  }

  /** One denial in place of another passes at once. Only the scenario's end can doubt it. */
  boolean needsWholeScenario() {
    return line.isDenial() && change != Change.NEGATED;
  }

  @Override
  public String toString() {
    return original.feature().getFileName() + ", " + original.name() + ": " + change + " " + line;
  }
}

package io.github.opa4j;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One thing to ask of the page agent.
 *
 * @param selector what the script runs on, or null for the document
 */
record Call(@Nullable Selector selector, Script script, Set<Option> options) {

  enum Option {
    /** The script gets all matches, not the single one. */
    MANY("many"),
    /** Only what a person could reach counts. */
    ACTING("acting"),
    /** No match is an answer only if nothing suggests that the selector is wrong. */
    DOUBTS_ABSENCE("doubtsAbsence"),
    /** The script has effects, so it is not run again after it has thrown. */
    RUNS_ONCE("runsOnce"),
    /** The selector is that of a frame on the way to the step's own. */
    FRAME("frame"),
    /** The page need not be idle. */
    AT_ONCE("atOnce"),
    /** Nor need it be the app: this is the agent's own bookkeeping. */
    ANY_DOCUMENT("anyDocument");

    final String key;

    Option(String key) {
      this.key = key;
    }
  }

  static Call on(@Nullable Selector selector, Script script, Option... options) {
    return new Call(selector, script, Set.of(options));
  }

  static Call onPage(Script script, Option... options) {
    return on(null, script, options);
  }

  static Call bookkeeping(String script, @Nullable Object... arguments) {
    return onPage(Script.builtIn(script, arguments), Option.AT_ONCE, Option.ANY_DOCUMENT);
  }

  boolean has(Option option) {
    return options.contains(option);
  }
}

package io.github.opa4j.internal.wire;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One thing to ask of the page agent.
 *
 * @param query what the code runs on, or null for the document
 */
public record Call(@Nullable Query query, Code code, Set<Option> options) {

  public enum Option {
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

  public static Call on(@Nullable Query query, Code code, Option... options) {
    return new Call(query, code, Set.of(options));
  }

  public static Call onPage(Code code, Option... options) {
    return on(null, code, options);
  }

  public static Call bookkeeping(String script, @Nullable Object... arguments) {
    return onPage(Code.builtIn(script, arguments), Option.AT_ONCE, Option.ANY_DOCUMENT);
  }

  public boolean has(Option option) {
    return options.contains(option);
  }
}

package io.github.opa4j.spi;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Where a person, or a script, types at a {@link Prompt}. */
public interface Terminal {
  /** Prints whole lines. */
  void print(String text);

  /** Returns the next line, and nothing once the input has ended. */
  Optional<String> readLine(String prompt);

  /** Waits so long at most, and says whether something has been typed or the input has ended. */
  boolean awaitInput(String prompt, Duration longest);

  /** Says whether a person types, who sees the prompt and what is typed. */
  boolean isInteractive();

  /** Takes what gives whole lines for the start of one. */
  default void completeWith(Function<String, List<String>> completions) {}

  /** Adds a line to the history. Those that are read are not added by themselves. */
  default void remember(String line) {}
}

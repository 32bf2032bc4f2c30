package io.github.opa4j.features.internal.prompt;

import io.github.opa4j.features.internal.live.TypedStep;
import java.util.List;
import java.util.function.Supplier;

/** What the prompt's steps run on. */
interface Stage {
  /** Runs a step, and keeps it if it passes. */
  void run(TypedStep step);

  /** Returns the steps that are kept. */
  List<TypedStep> kept();

  /** Returns the commands that only this stage has. */
  default List<Command> commands() {
    return List.of();
  }

  /** A word that is no step. Its work returns what to tell. */
  record Command(String word, String help, Supplier<String> work) {}
}

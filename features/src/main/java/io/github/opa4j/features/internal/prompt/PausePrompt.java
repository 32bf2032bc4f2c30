package io.github.opa4j.features.internal.prompt;

import io.github.opa4j.Opa;
import io.github.opa4j.features.internal.live.LiveSteps;
import io.github.opa4j.features.internal.live.TypedStep;
import io.github.opa4j.spi.Prompt;
import io.github.opa4j.spi.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The prompt of a paused scenario, with its glue and its backend.
 *
 * @param failure gives the scenario's failure, where more is known of it than the session knows
 */
public record PausePrompt(
    Supplier<LiveSteps> steps, Supplier<Optional<String>> failure, Optional<Terminal> terminal)
    implements Prompt {

  @Override
  public void hold(Opa opa, String reason, Terminal at) {
    hold(
        steps.get(),
        failure.get().map("Paused after a failure.\n"::concat).orElse(reason),
        at,
        false);
  }

  static void hold(LiveSteps steps, String reason, Terminal terminal, boolean forJava) {
    List<TypedStep> passed = new ArrayList<>();
    Stage stage = new Stage() {
      @Override
      public void run(TypedStep step) {
        steps.run(step);
        passed.add(step);
      }

      @Override
      public List<TypedStep> kept() {
        return passed;
      }
    };
    Conversation talk =
        new Conversation(terminal, steps, stage, new Screen(steps::journey, forJava));
    talk.tellFailure(reason.replace("\n", "\n  "));
    talk.tell(
        "Try steps on the page as it is. ? lists its names, and continue goes on with the run.");
    talk.hold();
  }
}

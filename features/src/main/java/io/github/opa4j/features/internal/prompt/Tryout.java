package io.github.opa4j.features.internal.prompt;

import io.github.opa4j.Settings;
import io.github.opa4j.features.internal.glue.Run;
import io.github.opa4j.features.internal.live.LiveScenario;
import io.github.opa4j.features.internal.live.TypedStep;
import io.github.opa4j.spi.Terminal;
import io.github.opa4j.support.settings.Keys;
import io.github.opa4j.support.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Opens an app, and keeps a prompt on it.
 *
 * @param start steps to run first
 * @param home the feature beside which lie the files that steps name
 * @param out the feature that gets the steps
 */
public record Tryout(
    Settings settings, List<String> glue, List<TypedStep> start, Path home, Optional<Path> out) {
  /** How the steps have gone, and whether a run of them will pass as far as is known. */
  public record Outcome(boolean stepsPassed, boolean runHolds) {}

  public Outcome at(Terminal terminal) {
    Optional<DraftFile> file = out.map(DraftFile::new);
    List<TypedStep> background = file.map(DraftFile::background).orElse(List.of());
    try (LiveScenario scenario =
        new LiveScenario(Run.tryingAgain(settings), home.toAbsolutePath().toUri(), glue)) {
      Draft draft =
          new Draft(scenario, background, steps -> file.ifPresent(each -> each.write(steps)));
      Conversation talk = new Conversation(
          terminal, scenario.steps, draft, new Screen(scenario.steps::journey, false));
      if (terminal.isInteractive()) {
        terminal.print("Opening the app...");
      }
      // A page that fails may only lack a log-in or a start page, which a step can give.
      boolean begun = talk.passes(
          start.isEmpty() ? "opening the app" : "the scenario to begin with",
          () -> draft.begin(after(background)));
      if (terminal.isInteractive()) {
        talk.tell(
            "Type a step. Tab completes it, ? lists the page's names, and help tells the rest.");
      } else if (begun) {
        talk.tell("The app is open.");
      }
      boolean passed =
          talk.hold() && (begun || (start.isEmpty() && scenario.steps.journey().isOpen()));
      if (draft.isBlank() || (file.isEmpty() && terminal.isInteractive())) {
        return new Outcome(passed, true);
      }
      file.ifPresent(each -> {
        each.write(draft.kept());
        talk.tell("Wrote " + Words.count(draft.kept().size(), "step") + " to " + each.path + ".");
      });
      return new Outcome(
          passed, talk.passes("a run of these steps would fail", () -> confirm(draft, scenario)));
    }
  }

  private List<TypedStep> after(List<TypedStep> background) {
    boolean shared = start.size() >= background.size()
        && start.subList(0, background.size()).toString().equals(background.toString());
    return shared ? start.subList(background.size(), start.size()) : start;
  }

  /**
   * A failed action, or a hand in the window, may have done what a later step has relied on. A real
   * backend is spared a second round of the steps' changes.
   */
  private void confirm(Draft draft, LiveScenario scenario) {
    boolean inDoubt = draft.hasStrayed() || !Keys.HEADLESS.in(settings::get);
    if (inDoubt && out.isPresent() && Keys.APP.givenIn(settings::get).isPresent()) {
      draft.replay();
    }
    scenario.finish();
  }
}

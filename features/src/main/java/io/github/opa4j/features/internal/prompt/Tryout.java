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
  public Outcome at(Terminal terminal) {
    Optional<DraftFile> file = out.map(DraftFile::new);
    List<TypedStep> background = file.map(DraftFile::background).orElse(List.of());
    try (LiveScenario scenario =
        new LiveScenario(Run.tryingAgain(settings), home.toAbsolutePath().toUri(), glue)) {
      Draft draft = new Draft(
          scenario,
          background,
          after(background),
          steps -> file.ifPresent(each -> each.write(steps)));
      Conversation talk = new Conversation(
          terminal, scenario.steps, draft, new Screen(scenario.steps::journey, false));
      if (terminal.isInteractive()) {
        terminal.print("Opening the app…");
      }
      boolean open = begin(draft, talk);
      if (terminal.isInteractive()) {
        talk.tell(
            "Type a step. Tab completes it, ? lists the page's names, and help tells the rest.");
      } else if (open) {
        talk.tell("The app is open.");
      }
      boolean passed = talk.hold();
      return new Outcome(
          passed, file.map(each -> confirm(each, draft, scenario, talk)).orElse(true));
    }
  }

  /** How the typed steps have gone, and whether a run of the file will pass as far as is known. */
  public record Outcome(boolean stepsPassed, boolean fileHolds) {}

  private List<TypedStep> after(List<TypedStep> background) {
    boolean shared = start.size() >= background.size()
        && start.subList(0, background.size()).toString().equals(background.toString());
    return shared ? start.subList(background.size(), start.size()) : start;
  }

  /** A page that fails may only lack a log-in or a start page, which a step can give. */
  private static boolean begin(Draft draft, Conversation talk) {
    try {
      draft.begin();
      return true;
    } catch (AssertionError failure) {
      talk.tell("FAILED  opening the app\n" + Conversation.messageOf(failure).indent(2));
      return false;
    }
  }

  /** A failed action, or a hand in the window, may have done what a later step has relied on. */
  private boolean confirm(DraftFile file, Draft draft, LiveScenario scenario, Conversation talk) {
    if (draft.kept().isEmpty()) {
      return true;
    }
    file.write(draft.kept());
    talk.tell("Wrote " + Words.count(draft.kept().size(), "step") + " to " + file.path + ".");
    boolean inDoubt = draft.hasStrayed() || !Keys.HEADLESS.in(settings::get);
    try {
      // A real backend is spared a second round of the steps' changes.
      if (inDoubt && Keys.APP.givenIn(settings::get).isPresent()) {
        draft.replay();
      }
      scenario.finish();
      return true;
    } catch (AssertionError | RuntimeException failure) {
      talk.tell("FAILED  a run of " + file.path + " would fail\n"
          + Conversation.messageOf(failure).indent(2));
      return false;
    }
  }
}

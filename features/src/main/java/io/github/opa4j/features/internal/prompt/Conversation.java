package io.github.opa4j.features.internal.prompt;

import io.github.opa4j.features.internal.live.LiveSteps;
import io.github.opa4j.features.internal.live.NoStep;
import io.github.opa4j.features.internal.live.TypedStep;
import io.github.opa4j.spi.Terminal;
import io.github.opa4j.support.mask.Mask;
import io.github.opa4j.support.mask.SecretGuesser;
import io.github.opa4j.support.text.Words;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads entries, runs them, and tells how each has gone. */
final class Conversation {
  private static final Pattern MEND = Pattern.compile("(?m)^\\s*Try: +(.+(?:\n\\s+\\|.*)*)");
  private static final String HELP = """
      Type a step, as in: When I press the "Save" button
      Its keyword may be left out. These are no steps:
        ? [WORD]      lists what can be named on the page now
        steps [WORD]  lists the steps that there are
        show          prints the steps that have passed
      %s  quit          ends the prompt, as Ctrl+D does; so does continue""";

  private final Terminal terminal;
  private final LiveSteps steps;
  private final Stage stage;
  private final Screen screen;
  private final List<String> secrets = new ArrayList<>();

  Conversation(Terminal terminal, LiveSteps steps, Stage stage, Screen screen) {
    this.terminal = terminal;
    this.steps = steps;
    this.stage = stage;
    this.screen = screen;
  }

  /** Returns, when the input ends, whether all of it has passed. */
  boolean hold() {
    StepForms forms = new StepForms(steps.teamsPatterns());
    List<String> words = new ArrayList<>(List.of("help", "steps", "show", "quit", "continue"));
    stage.commands().forEach(command -> words.add(command.word()));
    terminal.completeWith(new Completions(forms, words, screen::names)::of);
    boolean allPassed = true;
    Entries entries = new Entries(terminal, this::needsBlock);
    for (Optional<String> next = entries.next(); next.isPresent(); next = entries.next()) {
      String entry = next.get();
      if (entry.matches("(?i)quit|exit|q|continue|c|resume")) {
        break;
      }
      try {
        obey(entry, forms);
      } catch (AssertionError | RuntimeException failure) {
        allPassed = false;
        tellFailure(entry.lines().findFirst().orElse(""), failure);
      }
      screen.forget();
    }
    return allPassed;
  }

  private boolean needsBlock(String line) {
    String text = Keywords.without(line);
    try {
      return steps.knows(text) ? steps.needsBlock(text) : text.endsWith(":");
    } catch (NoStep toldWhenItRuns) {
      return false;
    }
  }

  private void obey(String entry, StepForms forms) {
    String word = entry.toLowerCase(Locale.ROOT);
    Optional<Stage.Command> own =
        stage.commands().stream().filter(each -> each.word().equals(word)).findFirst();
    if (own.isPresent()) {
      tell(own.get().work().get());
    } else if (word.startsWith("?")) {
      tell(screen.listing(entry.substring(1).strip()));
    } else if (word.matches("steps( .*)?")) {
      tell(forms.listing(entry.substring("steps".length()).strip()));
    } else if (word.equals("show")) {
      tell(stage.kept().isEmpty() ? "No step has passed yet." : Keywords.inScenario(stage.kept()));
    } else if (word.matches("help|h")) {
      tell(HELP.formatted(stage.commands().stream()
          .map(each -> "  %-12s  %s\n".formatted(each.word(), each.help()))
          .collect(Collectors.joining())));
    } else if (word.startsWith("|")) {
      throw new IllegalArgumentException("This row has no step above it that takes a data table.");
    } else if (word.matches("\\S+") && !steps.knows(entry)) {
      throw new IllegalArgumentException("There is no such step or command. Type help for a list.");
    } else {
      run(entry);
    }
  }

  private void run(String entry) {
    long start = System.nanoTime();
    String first = entry.lines().findFirst().orElse("");
    secrets.addAll(SecretGuesser.BY_WORDS.inStep(first).stream()
        .filter(Conversation::isLiteral)
        .toList());
    try {
      String listed = steps.listedKeyword(Keywords.without(first)).orElse("When ");
      TypedStep step = TypedStep.parse(Keywords.completed(entry, listed));
      secrets.addAll(SecretGuesser.BY_WORDS.inTable(step.line().table()).stream()
          .filter(Conversation::isLiteral)
          .toList());
      stage.run(step);
      tell("passed  " + step.line().saying(step.line().text()) + "  ("
          + Words.duration(Duration.ofNanos(System.nanoTime() - start)) + ")");
    } finally {
      remember(entry);
    }
  }

  private static boolean isLiteral(String secret) {
    return !secret.matches("\\{env>[^}]*}");
  }

  /** Tells of a step's failure in the work, instead of throwing it. */
  boolean passes(String title, Runnable work) {
    try {
      work.run();
      return true;
    } catch (AssertionError failure) {
      tellFailure(title, failure);
      return false;
    }
  }

  private void tellFailure(String title, Throwable failure) {
    tellFailure("FAILED  " + title + "\n" + messageOf(failure).indent(2));
  }

  /** Its best mend goes into the history, one key away. */
  void tellFailure(String text) {
    tell(text);
    MEND.matcher(text)
        .results()
        .findFirst()
        .ifPresent(mend -> remember(mend.group(1).replaceAll("\n\\s+", "\n  ")));
  }

  private static String messageOf(Throwable failure) {
    boolean speaksForItself = failure instanceof AssertionError
        || failure instanceof IllegalArgumentException
        || failure instanceof IllegalStateException
        || failure.getClass().getName().matches("io\\.(github\\.opa4j|cucumber)\\..*");
    return speaksForItself && failure.getMessage() != null
        ? failure.getMessage()
        : failure.toString();
  }

  /** The history is kept in a file, which is no place for a password. */
  private void remember(String entry) {
    if (masked(entry).equals(entry) && !entry.contains(Mask.STARS)) {
      terminal.remember(entry);
    }
  }

  void tell(String text) {
    terminal.print(Words.forTerminal(masked(text)).stripTrailing());
  }

  private String masked(String text) {
    return steps.journey().masked(new Mask(secrets).text(text));
  }
}

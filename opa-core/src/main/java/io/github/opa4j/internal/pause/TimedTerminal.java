package io.github.opa4j.internal.pause;

import io.github.opa4j.spi.Terminal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A terminal whose input ends if nobody types. A person who has typed once may take any time. */
final class TimedTerminal implements Terminal {
  /** A pipe that nobody writes to looks like one whose script is thinking. */
  private static final Duration LONGEST_FOR_PIPE = Duration.ofSeconds(10);

  final Duration patience;
  private final Terminal terminal;
  private boolean attended;
  private boolean deserted;

  TimedTerminal(Terminal terminal, Duration patience) {
    this.terminal = terminal;
    this.patience = terminal.isInteractive() || patience.compareTo(LONGEST_FOR_PIPE) < 0
        ? patience
        : LONGEST_FOR_PIPE;
  }

  boolean isDeserted() {
    return deserted;
  }

  @Override
  public Optional<String> readLine(String prompt) {
    deserted = deserted || (!attended && !terminal.awaitInput(prompt, patience));
    attended = !deserted && terminal.isInteractive();
    return deserted ? Optional.empty() : terminal.readLine(prompt);
  }

  @Override
  public void print(String text) {
    terminal.print(text);
  }

  @Override
  public boolean awaitInput(String prompt, Duration longest) {
    return terminal.awaitInput(prompt, longest);
  }

  @Override
  public boolean isInteractive() {
    return terminal.isInteractive();
  }

  @Override
  public void completeWith(Function<String, List<String>> completions) {
    terminal.completeWith(completions);
  }

  @Override
  public void remember(String line) {
    terminal.remember(line);
  }
}

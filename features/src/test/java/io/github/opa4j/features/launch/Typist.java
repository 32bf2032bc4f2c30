package io.github.opa4j.features.launch;

import io.github.opa4j.spi.Terminal;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** A person who types these lines. */
public final class Typist implements Terminal {
  public final Deque<String> lines;
  public final List<String> history = new ArrayList<>();
  private final StringBuilder screen = new StringBuilder();

  public Typist(String... lines) {
    this.lines = new ArrayDeque<>(List.of(lines));
  }

  /** Returns what was printed, without the times. */
  public String screen() {
    return screen.toString().replaceAll("  \\([\\d.]+ m?s\\)", "");
  }

  @Override
  public void print(String text) {
    screen.append(text).append('\n');
  }

  @Override
  public Optional<String> readLine(String prompt) {
    return Optional.ofNullable(lines.poll());
  }

  @Override
  public boolean awaitInput(String prompt, Duration longest) {
    return true;
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  @Override
  public void remember(String line) {
    history.add(line);
  }
}

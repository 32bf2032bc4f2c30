package io.github.opa4j.internal.pause;

import io.github.opa4j.spi.Terminal;
import io.github.opa4j.support.terminal.Surroundings;
import io.github.opa4j.support.terminal.TypedLines;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;

/** The process's terminal, past its standard streams, which a build tool keeps for itself. */
final class Tty implements Terminal, AutoCloseable {
  private static final String DEVICE = "/dev/tty";

  private final FileInputStream in;
  private final PrintStream out;
  private final TypedLines lines;
  private boolean prompted;

  private Tty(FileInputStream in, PrintStream out) {
    this.in = in;
    this.out = out;
    lines = new TypedLines(in);
  }

  static Optional<Tty> open() {
    try {
      return Surroundings.isInForeground()
          ? Optional.of(new Tty(
              new FileInputStream(DEVICE),
              new PrintStream(new FileOutputStream(DEVICE), true, StandardCharsets.UTF_8)))
          : Optional.empty();
    } catch (IOException none) {
      return Optional.empty();
    }
  }

  @Override
  public void print(String text) {
    out.println((prompted ? "\n" : "") + text);
    prompted = false;
  }

  @Override
  public boolean awaitInput(String prompt, Duration longest) {
    show(prompt);
    return lines.isTypedWithin(longest);
  }

  @Override
  public Optional<String> readLine(String prompt) {
    show(prompt);
    prompted = false;
    return lines.next();
  }

  private void show(String prompt) {
    if (!prompted) {
      out.print(prompt);
      prompted = true;
    }
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  @Override
  public void close() throws IOException {
    out.print(prompted ? "\n" : "");
    out.close();
    in.close();
  }
}

package io.github.opa4j.cli;

import io.github.opa4j.spi.Terminal;
import io.github.opa4j.support.terminal.TypedLines;
import java.io.InputStream;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The terminal of a script: it shows no prompt, and each answer is sent at once. */
final class Pipe implements Terminal {
  private final TypedLines lines;
  private final PrintWriter out;

  /** Only a read tells a silent pipe from one that has ended. */
  private @Nullable CompletableFuture<Optional<String>> reading;

  Pipe(InputStream in, PrintWriter out) {
    this.lines = new TypedLines(in);
    this.out = out;
  }

  @Override
  public void print(String text) {
    text.lines().forEach(out::println);
    out.flush();
  }

  @Override
  public boolean awaitInput(String prompt, Duration longest) {
    if (reading == null) {
      reading = CompletableFuture.supplyAsync(lines::next, task -> {
        Thread reader = new Thread(task, "opa4j-input");
        reader.setDaemon(true);
        reader.start();
      });
    }
    return reading
        .handle((line, error) -> true)
        .completeOnTimeout(false, longest.toMillis(), TimeUnit.MILLISECONDS)
        .join();
  }

  @Override
  public Optional<String> readLine(String prompt) {
    Optional<String> line = reading == null ? lines.next() : reading.join();
    reading = null;
    return line;
  }

  @Override
  public boolean isInteractive() {
    return false;
  }
}

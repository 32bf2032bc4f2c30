package io.github.opa4j.support.terminal;

import io.github.opa4j.support.text.TextFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** Reads lines from a stream, and never beyond the one that is asked for: the rest may be a shell's. */
public final class TypedLines {
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(50);

  private final InputStream in;

  public TypedLines(InputStream in) {
    this.in = in;
  }

  /** Waits for input without reading, so that no reader is left behind if none comes. */
  public boolean isTypedWithin(Duration longest) {
    long deadline = System.nanoTime() + longest.toNanos();
    try {
      while (in.available() == 0) {
        if (System.nanoTime() >= deadline || Thread.currentThread().isInterrupted()) {
          return false;
        }
        LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
      }
      return true;
    } catch (IOException hungUp) {
      return false;
    }
  }

  /** Returns the next line, and nothing at the end of the input. */
  public Optional<String> next() {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try {
      int next = in.read();
      for (; next >= 0 && next != '\n'; next = in.read()) {
        line.write(next);
      }
      return next < 0 && line.size() == 0
          ? Optional.empty()
          : Optional.of(TextFiles.decode(line.toByteArray()).stripTrailing());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

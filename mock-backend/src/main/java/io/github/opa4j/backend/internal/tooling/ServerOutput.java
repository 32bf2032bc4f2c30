package io.github.opa4j.backend.internal.tooling;

import io.github.opa4j.support.mask.Mask;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The last lines that a server has printed. Thread-safe. */
final class ServerOutput {
  private static final int KEPT = 400;
  private static final int SHOWN = 25;
  private static final Duration ON_ITS_WAY = Duration.ofSeconds(2);
  private static final Pattern COLOUR = Pattern.compile("\u001B\\[[\\d;?]*[A-Za-z]");
  private static final Pattern NOISE = Pattern.compile("\\s*(at .*)?");
  private static final Pattern CODE_FRAME = Pattern.compile("[\\s>\\d]*\\|.*");

  private final Deque<String> lines = new ArrayDeque<>();
  private boolean ended;

  /** Reads to the end, because a full pipe would stop the server. */
  ServerOutput(Process process) {
    Thread reader = new Thread(() -> read(process), "opa4j-dev-server-output");
    reader.setDaemon(true);
    reader.start();
  }

  private void read(Process process) {
    try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        add(COLOUR.matcher(line).replaceAll(""), !output.ready());
      }
    } catch (IOException e) {
      add(e.toString(), true);
    }
    synchronized (this) {
      ended = true;
      notifyAll();
    }
  }

  /** Those who wait are woken only when a message is whole. */
  private synchronized void add(String line, boolean isLast) {
    if (!NOISE.matcher(line).matches()) {
      lines.add(line);
    }
    if (lines.size() > KEPT) {
      lines.remove();
    }
    if (isLast) {
      notifyAll();
    }
  }

  /** Returns the last lines of a server that has ended. */
  synchronized String last() {
    await(() -> ended);
    return soFar();
  }

  synchronized String soFar() {
    return shown(lines.stream().skip(Math.max(0, lines.size() - SHOWN)).toList());
  }

  /** Returns the last line that names a file, with the code that follows it; else nothing. */
  synchronized String about(String path) {
    await(() -> lines.stream().anyMatch(line -> names(line, path)));
    List<String> all = List.copyOf(lines);
    return IntStream.range(0, all.size())
        .filter(index -> names(all.get(index), path))
        .max()
        .stream()
        .mapToObj(first -> shown(IntStream.range(first, all.size())
            .takeWhile(
                index -> index == first || CODE_FRAME.matcher(all.get(index)).matches())
            .mapToObj(all::get)
            .toList()))
        .collect(Collectors.joining());
  }

  private static boolean names(String line, String path) {
    return line.replace('\\', '/').contains(path);
  }

  /** Output and answers take different ways, so what was printed first may arrive second. */
  private synchronized void await(BooleanSupplier arrived) {
    long deadline = System.nanoTime() + ON_ITS_WAY.toNanos();
    try {
      while (!ended && !arrived.getAsBoolean() && System.nanoTime() < deadline) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Each line starts with a line break, so that they can follow a sentence. */
  static String shown(List<String> lines) {
    return new Mask(List.of())
        .text(lines.stream().limit(SHOWN).map(line -> "\n  " + line).collect(Collectors.joining()));
  }
}

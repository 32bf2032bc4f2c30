package io.github.opa4j.support.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * A process that ends with this JVM, and with all that it has started. A watchdog waits for its
 * input to close, which happens however the JVM ends, even if no shutdown hook runs.
 */
public final class ChildProcess implements AutoCloseable {
  private static final String SHELL = "/bin/sh";
  private static final int LONGEST_END_SECONDS = 5;

  /** Runs its arguments and exits as they do. A stopped process cannot start another meanwhile. */
  private static final String SHELL_WATCHDOG = """
      end() {
        kill -STOP "$1"
        for each in $(pgrep -P "$1" || cat /proc/"$1"/task/*/children); do end "$each"; done
        kill -KILL "$1"
      }
      exec 3<&0
      "$@" </dev/null 3<&- &
      child=$!
      exec >/dev/null 2>&1
      trap '' INT HUP TERM
      { read -r line <&3; end "$child"; } &
      watchdog=$!
      wait "$child"
      status=$?
      kill -KILL "$watchdog"
      exit "$status"
      """;

  private final Process process;
  private final Set<ProcessHandle> family = ConcurrentHashMap.newKeySet();

  private ChildProcess(Process process) {
    this.process = process;
  }

  /** Starts the builder's command, which gets no input. Leave the builder's input as it is. */
  public static ChildProcess start(ProcessBuilder builder) throws IOException {
    if (Os.isWindows() || !Files.isExecutable(Path.of(SHELL))) {
      return besideWatchdog(builder);
    }
    List<String> command = builder.command();
    List<String> watched = new ArrayList<>(List.of(SHELL, "-c", SHELL_WATCHDOG, "opa4j"));
    watched.addAll(command);
    try {
      return new ChildProcess(builder.command(watched).start());
    } finally {
      builder.command(command);
    }
  }

  static ChildProcess besideWatchdog(ProcessBuilder builder) throws IOException {
    ChildProcess child = new ChildProcess(builder.start());
    try {
      child.process.getOutputStream().close();
      Process watchdog = Watchdog.over(child.process);
      var unused = child.process.onExit().thenRun(watchdog::destroyForcibly);
      return child;
    } catch (IOException e) {
      child.close();
      throw e;
    }
  }

  /** Returns what has the command's output and exit code. Only {@link #close} may end it. */
  public Process process() {
    return process;
  }

  /** Remembers what the command has started, since nothing leads to that once it has died. */
  public void noteFamily() {
    process.descendants().forEach(family::add);
  }

  @Override
  public void close() {
    noteFamily();
    family.forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
    if (Os.isWindows()) {
      // Their files cannot be deleted until they are gone.
      family.add(process.toHandle());
      CompletableFuture.allOf(
              family.stream().map(ProcessHandle::onExit).toArray(CompletableFuture<?>[]::new))
          .completeOnTimeout(null, LONGEST_END_SECONDS, TimeUnit.SECONDS)
          .join();
    }
  }
}
